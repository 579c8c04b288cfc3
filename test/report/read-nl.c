/*
 * read-nl FILE.nl [X...]: reads the file with AMPL's own library, and prints as JSON what a solver would see
 * at the point X, or else at the file's starting point.
 */
#include "asl.h"

static void print_list(const char *name, const real *values, int count, int stride) {
  printf("\"%s\": [", name);
  for (int i = 0; i < count; i++) {
    real value = values[i * stride];
    if (i > 0) printf(", ");
    if (isfinite(value)) printf("%.17g", value);
    else printf("null");
  }
  printf("],\n");
}

int main(int argc, char **argv) {
  ASL *asl = ASL_alloc(ASL_read_fg);
  FILE *nl = jac0dim(argv[1], (fint)strlen(argv[1]));
  want_xpi0 = 1;
  fg_read(nl, 0);
  for (int i = 0; i < n_var && i + 2 < argc; i++) X0[i] = strtod(argv[i + 2], NULL);

  /* With no error flag, the library reports a failed evaluation and exits. */
  real objective = objval(0, X0, NULL);
  real *gradient = M1zapalloc(n_var * sizeof(real));
  real *values = M1zapalloc((n_con + 1) * sizeof(real));
  real *nonzeros = M1zapalloc((nzc + 1) * sizeof(real));
  real *jacobian = M1zapalloc((n_con * n_var + 1) * sizeof(real));
  objgrd(0, X0, gradient, NULL);
  if (n_con > 0) {
    conval(X0, values, NULL);
    jacval(X0, nonzeros, NULL);
  }
  for (int row = 0; row < n_con; row++)
    for (cgrad *entry = Cgrad[row]; entry; entry = entry->next)
      jacobian[row * n_var + entry->varno] = nonzeros[entry->goff];

  printf("{\n");
  print_list("point", X0, n_var, 1);
  print_list("least", LUv, n_var, 2);
  print_list("gradient", gradient, n_var, 1);
  print_list("values", values, n_con, 1);
  print_list("lower", LUrhs, n_con, 2);
  print_list("upper", LUrhs + 1, n_con, 2);
  print_list("jacobian", jacobian, n_con * n_var, 1);
  printf("\"nonlinearRows\": %d, \"maximises\": %d, \"objective\": %.17g\n}\n", nlc, objtype[0], objective);
  return 0;
}
