import type { Box } from '../box.js';
import { Margins } from '../convex/prices.js';
import { solveConvex } from '../convex/solve-convex.js';
import type { RateCurve } from '../curves/rate-curve.js';
import type { Allocation, AllocationProblem, Search } from '../problem.js';
import { Envelope, isBent } from './envelope.js';

/** The optimum over a box with every bent curve replaced by its envelope. */
export interface Relaxation extends Allocation {
  readonly curves: readonly RateCurve[];
  readonly timePrice: Float64Array;
  readonly ratePrice: Float64Array;
  /** The sources whose envelope lies below their curve at their time, the costliest difference first. */
  readonly underestimated: readonly number[];
}

export class Relaxer {
  /** The work done so far, in Newton steps times sources. */
  work = 0;
  private readonly stepWork: number;
  /** Most ranges stay the same from one box to the next. */
  private readonly envelopes = new Map<number, Envelope>();
  private start: Search['start'];

  constructor(
    private readonly problem: AllocationProblem,
    private readonly checkpoint?: () => void,
  ) {
    // A step spends about twenty times as long on a source as on one entry of a constraint.
    this.stepWork = problem.constraints.reduce(
      (work, { members }) => work + members.length / 20,
      10 + problem.curves.length,
    );
  }

  relax(box: Box): Relaxation | 'infeasible' | 'stopped' {
    const { problem } = this;
    this.work += this.stepWork;
    const curves = problem.curves.map((curve, i) =>
      isBent(curve, box.lower[i], box.upper[i]) ? this.envelope(i, box) : curve,
    );
    const relaxed = { ...problem, curves };
    const solution = solveConvex(relaxed, box, {
      checkpoint: () => {
        this.work += this.stepWork;
        this.checkpoint?.();
      },
      start: this.start,
      interiorOnly: curves.some((curve) => curve instanceof Envelope),
    });
    if (solution.status !== 'optimal') return solution.status;
    this.start = solution.prices;

    const { times, prices } = solution;
    const { testTime: timePrice, failureRate: ratePrice } = new Margins(relaxed, times, prices).price;
    const underestimated = curves
      .flatMap((curve, source) => {
        const shortfall =
          curve instanceof Envelope
            ? problem.curves[source].rate(times[source]) - curve.rate(times[source])
            : 0;
        return shortfall > 0 ? { source, cost: ratePrice[source] * shortfall } : [];
      })
      .sort((a, b) => b.cost - a.cost)
      .map(({ source }) => source);
    return { ...solution, curves, timePrice, ratePrice, underestimated };
  }

  private envelope(source: number, { lower, upper }: Box): Envelope {
    const known = this.envelopes.get(source);
    if (known?.lower === lower[source] && known.upper === upper[source]) return known;
    const envelope = new Envelope(this.problem.curves[source], lower[source], upper[source]);
    this.envelopes.set(source, envelope);
    return envelope;
  }
}
