import type { Compiled } from '../compile.js';
import { shippedRate, type Growth } from '../growth/growth.js';
import type { Plan } from '../outcome.js';
import type { Constraint } from '../solver/problem.js';

/** Draws outlive a solve: every step of a sweep or a slider has the same ones. */
const curvesOfDraws = new WeakMap<readonly Growth[], ((time: number) => number)[]>();

/** The equally likely ways that things may really stand: in world k, every fitted source follows its draw k. */
export class Worlds {
  readonly count: number;
  /** The fitted sources and their draws. */
  readonly draws = new Map<number, readonly Growth[]>();

  constructor(readonly problem: Compiled) {
    problem.model.sources.forEach(({ fit }, source) => {
      if (fit?.draws.length) this.draws.set(source, fit.draws);
    });
    this.count = [...this.draws.values()].reduce((least, { length }) => Math.min(least, length), Infinity);
  }

  /** A fitted source's rate in each world, after some testing. */
  rates(draws: readonly Growth[], time: number): Float64Array {
    const curves = curvesOfDraws.get(draws) ?? draws.map(shippedRate);
    curvesOfDraws.set(draws, curves);
    return new Float64Array(this.count).map((_, world) => curves[world](time));
  }

  /** Each limit's sum in each world under a plan; undefined for a limit that no fitted curve counts in. */
  sums({ sources }: Plan): (Float64Array | undefined)[] {
    const rates = new Map(
      [...this.draws].map(([source, draws]) => [source, this.rates(draws, sources[source].testTime)]),
    );
    return this.problem.constraints.map((constraint) => {
      if (!this.isUncertain(constraint)) return undefined;
      const sums = new Float64Array(this.count);
      let exact = 0;
      for (const source of constraint.members) {
        const share = constraint.shares[source];
        const drawn = rates.get(source);
        if (drawn) for (let world = 0; world < sums.length; world++) sums[world] += share * drawn[world];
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
