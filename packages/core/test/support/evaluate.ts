import { shippedRate, type Limit, type Model } from '@rat/core';

/** The language's definitions, written out plainly and apart from the solver, to judge its plans by. */

export interface Term {
  readonly source: number;
  readonly share: number;
}

export function termsOf(model: Model, { scope, quantity }: Pick<Limit, 'scope' | 'quantity'>): Term[] {
  // A deadline is judged on the schedule.
  if (quantity === 'finish') return [];
  if (scope.kind === 'source') return [{ source: scope.index, share: 1 }];
  const sources = scope.kind === 'system' ? [...model.sources.keys()] : containedIn(model, scope.index);
  if (quantity === 'testTime') return sources.map((source) => ({ source, share: 1 }));
  const usage = scope.kind === 'system' ? usageOf(model) : undefined;
  return sources.map((source) => {
    const { coverage, weight } = model.sources[source];
    return { source, share: (1 - coverage) * (usage ? weight * usage[source] : 1) };
  });
}

export function objectiveTerms(model: Model): Term[] {
  if (model.goal === 'failureRate')
    return termsOf(model, { scope: { kind: 'system' }, quantity: 'failureRate' });
  return model.sources.map(({ cost }, source) => ({ source, share: cost }));
}

export interface Evaluation {
  readonly objective: number;
  /** Each limit's quantity. */
  readonly values: number[];
  /** The most by which any limit is passed, relative to its bound. */
  readonly violation: number;
}

export function evaluator(model: Model): (times: readonly number[]) => Evaluation {
  const curves = model.sources.map(({ growth }) => shippedRate(growth));
  const limitTerms = model.limits.map((limit) => termsOf(model, limit));
  const goalTerms = objectiveTerms(model);
  return (times) => {
    const rates = curves.map((rateAt, source) => rateAt(times[source]));
    const amounts = { testTime: times, finish: times, failureRate: rates };
    const total = (terms: Term[], values: readonly number[]): number =>
      terms.reduce((sum, { source, share }) => sum + share * values[source], 0);
    const values = model.limits.map(({ quantity }, index) => total(limitTerms[index], amounts[quantity]));
    const violation = model.limits.reduce(
      (worst, { relation, bound }, index) => {
        const past = Math.max(
          relation === '>=' ? 0 : values[index] - bound,
          relation === '<=' ? 0 : bound - values[index],
        );
        return past <= 0 ? worst : Math.max(worst, past / bound);
      },
      times.every((time) => time >= 0) ? 0 : Infinity,
    );
    return { objective: total(goalTerms, amounts[model.goal]), values, violation };
  };
}

/** Generated models list their interactions last. */
function containedIn({ sources, applications }: Model, application: number): number[] {
  const { uses } = applications[application];
  const contained = [...uses];
  for (let index = sources.length - 1; sources[index]?.between; index--) {
    if (sources[index].between?.every((component) => uses.includes(component))) contained.push(index);
  }
  return contained;
}

function usageOf(model: Model): number[] {
  if (model.applications.every(({ frequency }) => frequency === undefined)) return model.sources.map(() => 1);
  const total = model.applications.reduce((sum, { frequency = 0 }) => sum + frequency, 0);
  const usage = model.sources.map(() => 0);
  model.applications.forEach(({ frequency = 0 }, application) => {
    for (const source of containedIn(model, application)) usage[source] += frequency / total;
  });
  return usage;
}
