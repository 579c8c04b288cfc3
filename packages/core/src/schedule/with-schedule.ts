import { lastDayOf } from '../calendar.js';
import type { Compiled } from '../compile.js';
import type { Plan } from '../outcome.js';
import type { Planned } from '../plan/best-plan.js';
import type { CalendarCapacity } from './capacity.js';
import { keepsToCalendar } from './check.js';
import { layOut } from './layout.js';

export function timesOf({ sources }: Plan): Float64Array {
  return Float64Array.from(sources, ({ testTime }) => testTime);
}

/** The calendar days that some times take, laid out to end as early as they can. */
export function daysTaken(capacity: CalendarCapacity, times: Float64Array): number {
  return capacity.fewestDays(times) ?? capacity.days;
}

/** The plan with its schedule, and all that is counted in days. Undefined if the schedule fails its check. */
export function withSchedule(
  { model }: Compiled,
  capacity: CalendarCapacity,
  { plan, leastDays }: Planned,
  plain: Plan,
  uncertainty: readonly number[],
): Plan | undefined {
  const { workforce } = capacity;
  const { calendar } = workforce;
  const times = timesOf(plan);
  const days = daysTaken(capacity, times);
  const work = layOut(workforce, capacity.demandsOf(times), days, uncertainty);
  if (!keepsToCalendar(model, calendar, work, times)) return undefined;

  const limits = plan.limits.map((limit, index) => {
    const { quantity, bound } = model.limits[index];
    return quantity === 'finish'
      ? { ...limit, value: days, binding: limit.binding || days === bound }
      : limit;
  });

  const scheduled = {
    ...plan,
    limits,
    schedule: { start: calendar.start, finish: lastDayOf(calendar, days), work },
  };
  if (model.goal !== 'finish') return scheduled;

  const { baseline, confidence } = plan;
  return {
    ...scheduled,
    objective: { value: days, bound: Math.min(days, leastDays ?? days) },
    baseline: baseline && { ...baseline, value: daysTaken(capacity, Float64Array.from(baseline.testTimes)) },
    ...(confidence && { confidence: { ...confidence, plainObjective: daysTaken(capacity, timesOf(plain)) } }),
  };
}
