import { copyOf, type Box } from '../box.js';
import type { AllocationProblem, Search, Solution } from '../problem.js';
import { GLOBAL_GAP } from '../tolerances.js';
import { Incumbent } from './incumbent.js';
import { Relaxer, type Relaxation } from './relaxation.js';
import { narrowByLimits, narrowByPrices } from './narrowing.js';
import { findTwins, keepInOrder } from './twins.js';

/** Newton steps times the problem's size: a few seconds' worth. A count, not a clock, so that results repeat. */
const WORK_LIMIT = 3e6;
/** A split stays this share of a range from either end, so that both halves shrink. */
const SPLIT_MARGIN = 0.02;

interface Candidate {
  readonly box: Box;
  /** No plan in the box does better. */
  readonly bound: number;
}

/**
 * The global optimum where some curves are S-shaped. Each box of times gets a lower bound from the curves' convex
 * envelopes; the box with the lowest bound is split, until no box could beat the best plan by more than the gap.
 */
export function branchAndBound(problem: AllocationProblem, whole: Box, search: Search): Solution {
  const relaxer = new Relaxer(problem, search.checkpoint);
  const twins = findTwins(problem, whole);
  const incumbent = new Incumbent(problem, whole, relaxer);
  const root: Candidate = { box: copyOf(whole), bound: 0 };
  /** By falling bound. */
  const queue = [root];
  /** The lowest bound of any box set aside. */
  let closed = Infinity;
  const cannotImprove = (bound: number): boolean => bound >= incumbent.value * (1 - GLOBAL_GAP);

  while (relaxer.work < (search.workLimit ?? WORK_LIMIT)) {
    const candidate = queue.pop();
    if (!candidate) break;
    if (cannotImprove(candidate.bound)) {
      closed = Math.min(closed, candidate.bound);
      queue.length = 0;
      break;
    }
    const { box } = candidate;
    if (!keepInOrder(twins, box)) continue;
    narrowByLimits(problem, box);
    const relaxation = relaxer.relax(box);
    if (relaxation === 'infeasible') continue;
    if (relaxation === 'stopped') {
      closed = Math.min(closed, candidate.bound);
      continue;
    }

    incumbent.learnFrom(relaxation);
    if (candidate === root) incumbent.diveFrom(box, relaxation);
    const bound = Math.max(relaxation.bound, candidate.bound);
    const halves = cannotImprove(bound)
      ? []
      : split(problem, box, relaxation, incumbent.value - relaxation.bound);
    if (halves.length === 0) closed = Math.min(closed, bound);
    const place = queue.findLastIndex((other) => other.bound >= bound) + 1;
    queue.splice(place, 0, ...halves.map((half) => ({ box: half, bound })));
  }

  const bound = Math.min(closed, queue.at(-1)?.bound ?? Infinity);
  const best = incumbent.polished();
  if (!best && bound === Infinity) return { status: 'infeasible', suspects: [...problem.constraints.keys()] };
  const allocation = best && { ...best, bound: Math.min(bound, best.value) };
  if (allocation && cannotImprove(bound)) return { status: 'optimal', ...allocation };
  return { status: 'stopped', reason: queue.length > 0 ? 'work-limit' : 'numerical', best: allocation };
}

/** Divides the range of the source whose envelope underestimates it most. None does if the relaxation is exact. */
function split(problem: AllocationProblem, box: Box, relaxation: Relaxation, allowedRise: number): Box[] {
  const [source] = relaxation.underestimated;
  if (source === undefined) return [];
  const [oldLower, oldUpper] = [box.lower[source], box.upper[source]];
  narrowByPrices(problem, box, relaxation, allowedRise);

  const [lower, upper, time] = [box.lower[source], box.upper[source], relaxation.times[source]];
  const { convexFrom, flatUntil } = problem.curves[source];
  if ((time < lower || time > upper) && (lower > oldLower || upper < oldUpper)) return [box];
  const margin = SPLIT_MARGIN * (upper - lower);
  const cut =
    convexFrom < upper
      ? convexFrom
      : Math.max(flatUntil, Math.min(Math.max(time, lower + margin), upper - margin));
  if (!(cut > lower && cut < upper)) return [];

  const later = copyOf(box);
  box.upper[source] = later.lower[source] = cut;
  return [box, later];
}
