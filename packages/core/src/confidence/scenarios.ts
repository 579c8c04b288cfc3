import type { Compiled } from '../compile.js';
import type { Plan } from '../outcome.js';
import type { Constraint } from '../solver/problem.js';
import { estimatedDraws, keptEstimatedDraws, listedDraws, type Draws } from './draws.js';

/** As many as a fit has, which puts a chance within about 1.5 points. */
const COUNT_WITHOUT_FITS = 1000;

/** A source's curves take about half a megabyte, so those of a larger model are not kept. */
const MOST_KEPT_ESTIMATES = 100;

/** The equally likely ways that things may really stand: in scenario k, every uncertain source follows its draw k. */
export class Scenarios {
  readonly count: number;
  /** The fitted and estimated sources. */
  readonly draws = new Map<number, Draws>();

  constructor(readonly problem: Compiled) {
    const { sources } = problem.model;
    const fewest = sources.reduce((least, { fit }) => Math.min(least, fit?.draws.length || least), Infinity);
    this.count = fewest < Infinity ? fewest : COUNT_WITHOUT_FITS;
    const estimated = sources.filter(({ estimate }) => estimate).length;
    const drawsOf = estimated <= MOST_KEPT_ESTIMATES ? keptEstimatedDraws : estimatedDraws;
    sources.forEach(({ growth, fit, estimate }, source) => {
      if (fit?.draws.length) this.draws.set(source, listedDraws(fit.draws, this.count));
      else if (estimate) this.draws.set(source, drawsOf(growth, estimate, this.count));
    });
  }

  /** Each limit's sum in each scenario under a plan; undefined for a limit that no uncertain source counts in. */
  sums({ sources }: Plan): (Float64Array | undefined)[] {
    const rates = new Map(
      [...this.draws].map(([source, draws]) => [source, draws.rates(sources[source].testTime)]),
    );
    return this.problem.constraints.map((constraint) => {
      if (!this.isUncertain(constraint)) return undefined;
      const sums = new Float64Array(this.count);
      let exact = 0;
      for (const source of constraint.members) {
        const share = constraint.shares[source];
        const drawn = rates.get(source);
        if (drawn)
          for (let scenario = 0; scenario < sums.length; scenario++)
            sums[scenario] += share * drawn[scenario];
        else exact += share * sources[source].failureRate;
      }
      return sums.map((sum) => sum + exact);
    });
  }

  private isUncertain({ quantity, members, shares }: Constraint): boolean {
    return (
      quantity === 'failureRate' && members.some((source) => shares[source] > 0 && this.draws.has(source))
    );
  }
}
