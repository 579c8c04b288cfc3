import {
  convert,
  counted,
  formatChance,
  formatNumber,
  formatPercent,
  formatQuantity,
  formatSpan,
  formatTime,
  hasCosts,
  HOURS_PER_FIT,
  lastDayOf,
  roundTenthOf,
  type Limit,
  type Model,
} from '@rat/core';
import { formatDate } from './dates.js';
import type { Figures, LimitFigures } from './figures.js';
import { descending, maximum, sum } from './lists.js';
import { formatDuration, namesOf } from './quantities.js';
import { formatTesterDays } from './schedule.js';

/** A value in the form and unit in which its limit was written: "1/month", "99% over 4 hours", "MTBF 2 weeks". */
export function formatAsLimit(model: Model, limit: Limit, value: number, digits?: number): string {
  const { unit, calendar } = model;
  const { quantity, form } = limit;
  if (quantity === 'finish' && calendar) return formatDate(lastDayOf(calendar, Math.ceil(value)));
  switch (form?.kind) {
    case 'mtbf':
      return `MTBF ${formatMtbfOf(model, limit, 1 / value, digits)}`;
    case 'reliability':
      return `${formatPercent(Math.exp(-value * form.over), digits)} over ${formatSpan(form.over, unit)}`;
    case 'availability':
      return formatAvailability(value, digits);
    default:
      return formatInWrittenUnit(model, limit, value, digits);
  }
}

function formatInWrittenUnit({ unit }: Model, limit: Limit, value: number, digits?: number): string {
  const { quantity, writtenUnit } = limit;
  if (unit === null || !writtenUnit || quantity === 'finish')
    return formatQuantity(quantity, value, unit, digits);
  if (writtenUnit === 'FIT')
    return `${formatNumber(convert(value, 'rate', unit, 'hour') * HOURS_PER_FIT, digits)} FIT`;
  const dimension = quantity === 'testTime' ? 'time' : 'rate';
  return formatQuantity(quantity, convert(value, dimension, unit, writtenUnit), writtenUnit, digits);
}

function formatMtbfOf({ unit }: Model, { bound, writtenUnit }: Limit, mtbf: number, digits?: number): string {
  if (unit === null || !writtenUnit || writtenUnit === 'FIT')
    return formatSpan(mtbf, unit, 1 / bound, digits);
  return formatTime(convert(mtbf, 'time', unit, writtenUnit), writtenUnit, digits);
}

/** From downtime per uptime: "99.9%". */
export function formatAvailability(downtime: number, digits?: number): string {
  return formatPercent(1 / (1 + downtime), digits);
}

/** From downtime per uptime, as an error budget: "43.8 minutes". */
export function formatMonthlyDowntime(downtime: number): string {
  return formatDuration(downtime / (1 + downtime), 'month');
}

/** From downtime per uptime: "99.9%, down 43.8 minutes a month". */
export function availabilityInWords(downtime: number): string {
  return `${formatAvailability(downtime)}, down ${formatMonthlyDowntime(downtime)} a month`;
}

/** "rate ≤ 6/year", "time ≥ 2 days", "reliability ≥ 99% over 4 hours", "MTBF ≥ 2 weeks", "finish by 26 Mar 2027" */
export function limitInWords(model: Model, limit: Limit): string {
  const { quantity, form, bound } = limit;
  if (form?.kind === 'mtbf') return `MTBF ≥ ${formatMtbfOf(model, limit, 1 / bound)}`;
  const amount = formatAsLimit(model, limit, bound);
  if (quantity === 'finish') return `finish by ${amount}`;
  if (form) return `${form.kind} ≥ ${amount}`;
  const relation = { '<=': '≤', '>=': '≥', '=': '=' }[limit.relation];
  return `${quantity === 'testTime' ? 'time' : 'rate'} ${relation} ${amount}`;
}

/** What the plan gives, in the limit's terms. */
export function plannedInWords(model: Model, limit: LimitFigures): string {
  const isPerfect = limit.value === 0 && limit.form && limit.form.kind !== 'availability';
  return isPerfect ? 'no failures' : formatAsLimit(model, limit, limit.value);
}

/** The room between the plan and the bound, in the limit's terms. Undefined where it is endless. */
export function roomInWords(model: Model, limit: LimitFigures): string | undefined {
  const { form, bound, value } = limit;
  switch (form?.kind) {
    case 'mtbf':
      return value > 0 ? formatMtbfOf(model, limit, 1 / value - 1 / bound, 3) : undefined;
    case 'reliability':
      return `${formatNumber(100 * (Math.expm1(-value * form.over) - Math.expm1(-bound * form.over)), 3)} points`;
    case 'availability':
      return `${formatDuration(1 / (1 + value) - 1 / (1 + bound), 'month')} a month`;
    default:
      return formatInWrittenUnit(model, limit, Math.abs(bound - value), 3);
  }
}

/** From 0 to 1 as a limit comes near to binding, and above 1 by the leverage of one that binds. */
export function pressureOn(limit: LimitFigures): number {
  const { binding, value, bound } = limit;
  if (binding) return 1 + leverageOf(limit);
  return value === bound ? 1 : Math.min(value, bound) / Math.max(value, bound);
}

/** What a relative change of its bound is worth. Limits rank by this, as their prices differ in unit and scale. */
function leverageOf({ bound, price }: LimitFigures): number {
  return Number.isFinite(price) ? price * bound : Infinity;
}

/** What prices are in. Under `minimize finish`, it is the testing that fits the earliest day. */
function pricedObjective({ model, plan, sources }: Figures): number {
  return model.goal === 'finish'
    ? sum(sources, ({ cost, testTime }) => cost * testTime)
    : plan.objective.value;
}

/** What loosening a binding limit buys, as a sentence. */
function priceOf(figures: Figures, limit: LimitFigures): string {
  if (limit.quantity === 'finish') return 'Testing runs up to the deadline.';
  if (limit.price === 0) return 'It is met exactly, but loosening it alone gains nothing.';
  if (!Number.isFinite(limit.price)) return 'It is at the very edge of what can be met.';
  return priceInWords(figures.model, limit, limit.price, pricedObjective(figures), figures.isWeighted);
}

export function priceInWords(
  model: Model,
  limit: Limit,
  price: number,
  objective: number,
  isWeighted = hasCosts(model),
): string {
  const step = smallStep(model, limit, objective / price);
  const gain =
    model.goal === 'failureRate'
      ? `lowers the rate by about ${formatGain(model, price * step)}`
      : `saves about ${formatGain(model, price * step)} of ${isWeighted ? 'cost-weighted ' : ''}testing`;

  if (limit.form) {
    const digits = Math.max(4, Math.ceil(Math.log10(limit.bound / step)) + 2);
    return `Easing it to ${formatAsLimit(model, limit, limit.bound + step, digits)} ${gain}.`;
  }
  const amount = formatInWrittenUnit(model, limit, step);
  const change = {
    '<=': `Allowing ${amount} more`,
    '>=': `Requiring ${amount} less`,
    '=': `Moving it ${amount} the better way`,
  };
  return `${change[limit.relation]} ${gain}.`;
}

/** A price is a slope, so its step moves neither the bound nor the objective by over a tenth. It is round as written. */
function smallStep(model: Model, limit: Limit, stepToNoObjective: number): number {
  const scale = Math.min(limit.bound || Infinity, stepToNoObjective || Infinity);
  const written = writtenPerModelUnit(model, limit);
  return (scale < Infinity ? roundTenthOf(scale * written) : 0.01) / written;
}

/** Under `minimize finish`, a gain in weeks would be read as the date moving, so it is in tester-days. */
function formatGain({ goal, unit, calendar }: Model, gain: number): string {
  if (goal === 'finish' && calendar) return formatTesterDays(gain / calendar.workday);
  return formatQuantity(goal === 'failureRate' ? goal : 'testTime', gain, unit, 3);
}

/** What turns a plain limit's bound into the number that was written. */
export function writtenPerModelUnit({ unit }: Model, { quantity, form, writtenUnit }: Limit): number {
  if (unit === null || !writtenUnit || form) return 1;
  if (writtenUnit === 'FIT') return convert(HOURS_PER_FIT, 'rate', unit, 'hour');
  return convert(1, quantity === 'testTime' ? 'time' : 'rate', unit, writtenUnit);
}

export interface Prices {
  /** How many limits bind, and what that means. */
  readonly lead: string;
  /** Says what each row's `worth` is, for a view that shows it. */
  readonly ranking?: string;
  /** The binding limits, dearest first. The deadline's price is among the schedule's gains. */
  readonly rows: readonly PricedLimit[];
}

export interface PricedLimit {
  readonly limit: LimitFigures;
  readonly sentence: string;
  /** What ranks it, where there is a ranking: the gain from loosening it by a step that is the same share for all. */
  readonly worth?: { readonly gain: string; readonly step: string };
}

export function pricesOf(figures: Figures): Prices {
  const { model } = figures;
  const binding = figures.limits.filter(({ binding, quantity }) => binding && quantity !== 'finish');
  const priced = binding.filter(({ price }) => price !== 0);
  // 1%, or a smaller power of ten where 1% of a bound would move the objective by over a tenth.
  const most = maximum(priced.map(leverageOf).filter(Number.isFinite));
  const share = Math.min(0.01, roundTenthOf(pricedObjective(figures) / most) || 0.01);
  const step = formatPercent(share);
  const rows = [...descending(priced, leverageOf), ...binding.filter(({ price }) => price === 0)].map(
    (limit) => {
      const gain = leverageOf(limit) * share;
      const isRanked = priced.length > 1 && gain > 0 && Number.isFinite(gain);
      const worth = { gain: formatGain(model, gain), step };
      return { limit, sentence: priceOf(figures, limit), worth: isRanked ? worth : undefined };
    },
  );
  return { lead: pricesLead(figures, priced), ranking: rankingInWords(priced, step), rows };
}

function pricesLead({ model, limits }: Figures, priced: readonly LimitFigures[]): string {
  if (priced.length === 0) return 'Loosening any one target or budget a little would change nothing.';
  const [are, them, theySet] = priced.length > 1 ? ['are', 'them', 'they set'] : ['is', 'it', 'it sets'];
  const besides = limits.some(({ quantity, binding }) => quantity === 'finish' && binding)
    ? 'Besides the deadline, '
    : '';
  const binding = `${besides}${counted(priced.length, 'limit')} ${are} binding: the plan only just meets ${them}`;
  return model.goal === 'finish'
    ? `${binding}. Easing one saves work, but may not move the date. A price holds for small changes.`
    : `${binding}, so ${theySet} the pace. A price holds for small changes.`;
}

function rankingInWords(priced: readonly LimitFigures[], step: string): string | undefined {
  if (priced.length < 2) return undefined;
  const ofRate = priced.some(({ form }) => form)
    ? ` (for a reliability, MTBF or availability, ${step} more failures)`
    : '';
  return `They are ranked by the gain from loosening each by ${step}${ofRate}.`;
}

/** The rate limits that hold only with some chance, the least likely first. */
export function limitsByChance({ limits }: Figures): (LimitFigures & { readonly chance: number })[] {
  return limits
    .filter((limit): limit is LimitFigures & { chance: number } => limit.chance !== undefined)
    .sort((a, b) => a.chance - b.chance);
}

/** Its price where it binds and its room where it does not, and the chance that it holds. */
export function limitFacts(figures: Figures, index: number): { title: string; facts: string[] } {
  const { model, plan } = figures;
  const limit = figures.limits[index];
  const { binding, chance, value, bound, form } = limit;
  const reached = `The plan ${limit.quantity === 'finish' ? 'ends on' : 'reaches'} ${plannedInWords(model, limit)}`;
  const keepsMargin = plan.confidence && binding && (chance ?? 1) < 1 && value < bound;
  const facts = [
    keepsMargin
      ? `${reached} if things go as expected. The rest is the margin for the confidence.`
      : `${reached}.`,
  ];
  if (form?.kind === 'availability') {
    facts.push(
      `Downtime a month: ${formatMonthlyDowntime(value)}, of ${formatMonthlyDowntime(bound)} allowed.`,
    );
  }
  const room = roomInWords(model, limit);
  if (binding) facts.push(priceOf(figures, limit));
  else if (room) facts.push(`To spare: ${room}.`);
  if (chance !== undefined) {
    facts.push(`Chance that it holds: ${formatChance(chance)}.`);
    const exact = exactInWords(figures);
    if (exact) facts.push(exact);
  }
  return { title: binding ? bindingInWords(model) : 'Limit met with room to spare', facts };
}

/** Under `minimize finish`, other work may be what sets the date. */
function bindingInWords({ goal }: Model): string {
  return `Binding limit: ${goal === 'finish' ? 'the plan only just meets it' : 'it sets the pace'}`;
}

/** Names the sources whose rates are neither fitted nor written as ranges. */
export function exactInWords({ sources }: Figures): string | undefined {
  const exact = sources.filter(({ fit, estimate }) => !fit && !estimate);
  if (exact.length === 0) return undefined;
  return `In the chances, the numbers given by hand count as exact: those of ${namesOf(exact)}.`;
}

export interface Hint {
  readonly label: string;
  readonly tooltip?: string;
}

/** For a binding limit only. */
export function limitHint(figures: Figures, index: number): Hint | undefined {
  const limit = figures.limits[index];
  if (!limit.binding) return undefined;
  return {
    label: limit.chance === undefined ? 'binding' : `binding, ${formatChance(limit.chance)} likely to hold`,
    tooltip: `${bindingInWords(figures.model)}. ${priceOf(figures, limit)}`,
  };
}
