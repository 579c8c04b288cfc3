/*
 * Solves RAT's problems with Ipopt, with exact first and second derivatives.
 *
 * Usage: ipopt-driver STRATEGY SECONDS < problems
 * Each problem, as numbers separated by white space:
 *   sources rows entries
 *   for each source: rate scale shape lower upper start cost weight   (shape 0: exponential with decay 1/scale)
 *   for each row:    isBudget bound
 *   for each entry:  row source share
 * Each answer is one line: Ipopt's status, seconds in the solver, peak kilobytes, and the times.
 */
#include <coin/IpStdCInterface.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <time.h>

typedef struct { double rate, scale, shape, cost, weight, value, slope, curvature; } Source;
typedef struct { int row, source; double share; } Entry;

static Source *sources;
static Entry *entries;
static int *isBudget;
static int entryCount;

static void evaluate(Index n, const Number *x, Bool isNew) {
  if (!isNew) return;
  for (int i = 0; i < n; i++) {
    Source *s = &sources[i];
    if (s->shape == 0) {
      s->value = s->rate * exp(-x[i] / s->scale);
      s->slope = -s->value / s->scale;
      s->curvature = -s->slope / s->scale;
    } else {
      s->value = s->rate * pow(1 + x[i] / s->scale, -s->shape);
      s->slope = -s->value * s->shape / (s->scale + x[i]);
      s->curvature = -s->slope * (s->shape + 1) / (s->scale + x[i]);
    }
  }
}

static Bool objective(Index n, Number *x, Bool isNew, Number *value, UserDataPtr unused) {
  evaluate(n, x, isNew);
  *value = 0;
  for (int i = 0; i < n; i++) *value += sources[i].cost * x[i] + sources[i].weight * sources[i].value;
  return TRUE;
}

static Bool gradient(Index n, Number *x, Bool isNew, Number *values, UserDataPtr unused) {
  evaluate(n, x, isNew);
  for (int i = 0; i < n; i++) values[i] = sources[i].cost + sources[i].weight * sources[i].slope;
  return TRUE;
}

static Bool rowSums(Index n, Number *x, Bool isNew, Index m, Number *sums, UserDataPtr unused) {
  evaluate(n, x, isNew);
  for (int row = 0; row < m; row++) sums[row] = 0;
  for (Entry *e = entries; e < entries + entryCount; e++)
    sums[e->row] += e->share * (isBudget[e->row] ? x[e->source] : sources[e->source].value);
  return TRUE;
}

static Bool jacobian(Index n, Number *x, Bool isNew, Index m, Index count, Index *rows, Index *columns,
                     Number *values, UserDataPtr unused) {
  if (values) evaluate(n, x, isNew);
  for (int k = 0; k < count; k++) {
    Entry *e = &entries[k];
    if (values) values[k] = e->share * (isBudget[e->row] ? 1 : sources[e->source].slope);
    else rows[k] = e->row, columns[k] = e->source;
  }
  return TRUE;
}

static Bool hessian(Index n, Number *x, Bool isNew, Number objectiveFactor, Index m, Number *multipliers,
                    Bool newMultipliers, Index count, Index *rows, Index *columns, Number *values,
                    UserDataPtr unused) {
  if (!values) {
    for (int i = 0; i < n; i++) rows[i] = columns[i] = i;
    return TRUE;
  }
  evaluate(n, x, isNew);
  for (int i = 0; i < n; i++) values[i] = objectiveFactor * sources[i].weight * sources[i].curvature;
  for (Entry *e = entries; e < entries + entryCount; e++)
    if (!isBudget[e->row]) values[e->source] += multipliers[e->row] * e->share * sources[e->source].curvature;
  return TRUE;
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + time.tv_nsec / 1e9;
}

static double number(void) {
  double value;
  if (scanf("%lf", &value) == 1) return value;
  fputs("ipopt-driver: a problem ends too early\n", stderr);
  exit(2);
}

static void solveNext(int n, char *strategy, double seconds) {
  int m = number();
  entryCount = number();
  sources = calloc(n, sizeof *sources);
  entries = calloc(entryCount + 1, sizeof *entries);
  isBudget = calloc(m + 1, sizeof *isBudget);
  double *x = calloc(3 * n + 2 * m, sizeof *x), *lower = x + n, *upper = lower + n, *floors = upper + n, *bounds = floors + m;
  for (int i = 0; i < n; i++) {
    Source *s = &sources[i];
    s->rate = number(), s->scale = number(), s->shape = number();
    lower[i] = number(), upper[i] = number(), x[i] = number();
    s->cost = number(), s->weight = number();
  }
  for (int row = 0; row < m; row++) isBudget[row] = number(), bounds[row] = number(), floors[row] = -INFINITY;
  for (Entry *e = entries; e < entries + entryCount; e++) e->row = number(), e->source = number(), e->share = number();

  double start = now();
  IpoptProblem problem = CreateIpoptProblem(n, lower, upper, m, m ? floors : NULL, m ? bounds : NULL, entryCount, n, 0,
                                            objective, rowSums, gradient, jacobian, hessian);
  AddIpoptStrOption(problem, "mu_strategy", strategy);
  AddIpoptStrOption(problem, "sb", "yes");
  AddIpoptIntOption(problem, "print_level", 0);
  AddIpoptNumOption(problem, "bound_relax_factor", 0);
  AddIpoptNumOption(problem, "max_cpu_time", seconds);
  int status = IpoptSolve(problem, x, NULL, NULL, NULL, NULL, NULL, NULL);
  double taken = now() - start;

  struct rusage usage;
  getrusage(RUSAGE_SELF, &usage);
  printf("%d %.9f %ld", status, taken, usage.ru_maxrss);
  for (int i = 0; i < n; i++) printf(" %.17g", x[i]);
  putchar('\n');
  FreeIpoptProblem(problem);
  free(sources), free(entries), free(isBudget), free(x);
}

int main(int argc, char **argv) {
  if (argc != 3) return fputs("usage: ipopt-driver STRATEGY SECONDS < problems\n", stderr), 2;
  for (int n; scanf("%d", &n) == 1;) solveNext(n, argv[1], atof(argv[2]));
  return 0;
}
