import { counted, sweepDigits, type Model, type Param, type SweepPoint, type SweepSeries } from '@rat/core';
import { maximum } from './lists.js';
import { formatParam, formatParamValue } from './quantities.js';

export interface SweepView {
  readonly model: Model;
  readonly param: Param;
  readonly log: boolean;
  /** What the param's values are written with. */
  readonly digits: number;
  /** In ascending order. */
  readonly points: readonly SweepPoint[];
  readonly gaps: readonly Gap[];
  /** For the testable sources. */
  readonly times: readonly SourceTimes[];
}

/** A run of a sweep's values that have no plan, for one and the same reason. */
export interface Gap {
  readonly status: SweepPoint['status'];
  readonly first: number;
  readonly last: number;
  /** The true edges lie somewhere between values: these go halfway to the neighbours. */
  readonly from: number;
  readonly to: number;
}

export function sweepViewOf(model: Model, param: Param, { sweep, points }: SweepSeries): SweepView {
  const { log } = sweep;
  const ascending = points.toSorted((a, b) => a.value - b.value);
  return {
    model,
    param,
    log,
    digits: sweepDigits(sweep),
    points: ascending,
    gaps: gapsIn(ascending, log),
    times: timesBySource(model, ascending),
  };
}

function gapsIn(points: readonly SweepPoint[], log: boolean): Gap[] {
  const halfway = (index: number, side: number): number => {
    const { value } = points[index];
    const neighbour = points[index + side]?.value ?? value;
    return log ? Math.sqrt(value) * Math.sqrt(neighbour) : (value + neighbour) / 2;
  };
  const gaps: Gap[] = [];
  points.forEach(({ value, status, objective }, index) => {
    if (objective !== undefined) return;
    const previous = index > 0 ? points[index - 1] : undefined;
    const running = previous?.status === status && previous.objective === undefined ? gaps.pop() : undefined;
    gaps.push({
      status,
      first: value,
      from: halfway(index, -1),
      ...running,
      last: value,
      to: halfway(index, 1),
    });
  });
  return gaps;
}

export interface SourceTimes {
  readonly name: string;
  readonly index: number;
  /** One for each of the sweep's points; NaN where there is no plan. */
  readonly values: readonly number[];
  readonly most: number;
}

function timesBySource(model: Model, points: readonly SweepPoint[]): SourceTimes[] {
  return model.sources.flatMap(({ name, growth }, index) => {
    if (typeof growth === 'number') return [];
    const values = points.map(({ testTimes }) => testTimes?.[index] ?? NaN);
    return [{ name, index, values, most: maximum(values.filter(Number.isFinite)) }];
  });
}

/** Why a value of a sweep has no plan, or no proof. */
const SWEEP_STATUSES: Readonly<Record<SweepPoint['status'], string>> = {
  optimal: '',
  stopped: 'Stopped',
  infeasible: 'Infeasible',
  unconfident: 'The confidence was not reached',
  unbounded: 'Unbounded',
  invalid: 'The model has errors',
};

/** The stretches that have no plan, and the plans that have no proof. */
export function sweepNotes({ model, param, digits, gaps, points }: SweepView): string[] {
  const notes = gaps.map(({ status, first, last }) => {
    const end = formatParam(param, last, model.unit, digits);
    const where = first === last ? `at ${end}` : `from ${formatParamValue(param, first, digits)} to ${end}`;
    return `${SWEEP_STATUSES[status]} ${where}.`;
  });
  const unproven = points.filter(({ status, objective }) => status === 'stopped' && objective !== undefined);
  if (unproven.length > 0)
    notes.push(`At ${counted(unproven.length, 'value')} the plan is not proven the best.`);
  return notes;
}

/** Whether a sweep's answer is the date: where that is the goal, or is all that the param changes. */
export function showsFinish({ model, points }: SweepView): boolean {
  if (!model.calendar) return false;
  return model.goal === 'finish' || !varies(points.map(({ objective }) => objective ?? NaN));
}

/** Whether the split between components is worth a chart. */
export function timesVary({ times }: SweepView): boolean {
  return times.length > 1 && times.some(({ values }) => varies(values));
}

/** By more than a chart would show. */
function varies(values: readonly number[]): boolean {
  const known = values.filter(Number.isFinite);
  const most = maximum(known);
  return known.some((value) => value < 0.999 * most);
}
