/** A date with no time zone, as the number of days since 1970-01-01. */
export type Day = number;

/** Both ends are included. */
export interface DayRange {
  readonly from: Day;
  readonly to: Day;
}

export const WEEKDAYS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'] as const;

export type Weekday = (typeof WEEKDAYS)[number];

export const MONDAY_TO_FRIDAY: readonly Weekday[] = WEEKDAYS.slice(0, 5);

const MILLISECONDS_PER_DAY = 86_400_000;

/** Reads `2027-01-04`. Undefined for any other spelling, and for a date that does not exist. */
export function dayOf(isoDate: string): Day | undefined {
  if (!/^\d{4}-\d\d-\d\d$/.test(isoDate)) return undefined;
  const day = Date.parse(`${isoDate}T00:00Z`) / MILLISECONDS_PER_DAY;
  return Number.isInteger(day) && isoDateOf(day) === isoDate ? day : undefined;
}

export function isoDateOf(day: Day): string {
  return utcDateOf(day).toISOString().slice(0, 10);
}

/** The day's start in UTC. Format it with `timeZone: 'UTC'`. */
export function utcDateOf(day: Day): Date {
  return new Date(day * MILLISECONDS_PER_DAY);
}

export function weekdayOf(day: Day): Weekday {
  // 1970-01-01 was a Thursday.
  return WEEKDAYS[(((day + 3) % 7) + 7) % 7];
}
