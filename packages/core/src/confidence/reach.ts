import { countRange, meanFailures } from '../growth/counts.js';
import { curveOf, type Growth } from '../growth/growth.js';
import type { Model } from '../model.js';
import type { Plan, Reach } from '../outcome.js';
import { withChances } from './chances.js';
import type { Scenarios } from './scenarios.js';

/** Data says little of testing that goes on for more than so many times its own length. */
export const REACH = 3;

/** The forecast rests on about the last quarter of the data, so as much new data makes a new forecast. */
const SHARE_TO_RENEW = 0.25;

interface FittedSource {
  readonly source: number;
  readonly elapsed: number;
  readonly draws: readonly Growth[];
}

/** Adds the failures that each fitted source's testing will find, and all of them together. */
export function withExpectedFailures({ problem, count }: Scenarios, plan: Plan): Plan {
  const fitted = fittedSources(problem.model);
  if (fitted.length === 0) return plan;
  const sources = [...plan.sources];
  const total = new Float64Array(count);
  for (const { source, elapsed, draws } of fitted) {
    const means = meanFailures(draws.map(curveOf), elapsed, elapsed + sources[source].testTime);
    for (let scenario = 0; scenario < count; scenario++) total[scenario] += means[scenario];
    sources[source] = { ...sources[source], expectedFailures: countRange(means) };
  }
  return { ...plan, sources, expectedFailures: countRange(total) };
}

/** Undefined for a model with no fits. */
export function reachOf(scenarios: Scenarios, plan: Plan): Reach | undefined {
  const { model } = scenarios.problem;
  const fitted = fittedSources(model);
  if (fitted.length === 0) return undefined;
  const tested = fitted.filter(({ source }) => plan.sources[source].testTime > 0);
  const shortest = (tested.length > 0 ? tested : fitted).reduce(
    (least, { elapsed }) => Math.min(least, elapsed),
    Infinity,
  );
  const reach = { beyond: sourcesBeyondReach(model, plan), lookAgainAfter: SHARE_TO_RENEW * shortest };
  if (reach.beyond.length === 0) return reach;

  const sources = [...plan.sources];
  for (const { source, elapsed } of fitted)
    sources[source] = { ...sources[source], testTime: Math.min(sources[source].testTime, REACH * elapsed) };
  return { ...reach, chance: withChances(scenarios, { ...plan, sources }).chance };
}

export function sourcesBeyondReach(model: Model, plan: Plan): number[] {
  return fittedSources(model)
    .filter(({ source, elapsed }) => plan.sources[source].testTime > REACH * elapsed)
    .map(({ source }) => source);
}

function fittedSources({ sources }: Model): FittedSource[] {
  return sources.flatMap(({ fit, growth }, source) =>
    fit?.draws.length && typeof growth !== 'number'
      ? { source, elapsed: growth.elapsed, draws: fit.draws }
      : [],
  );
}
