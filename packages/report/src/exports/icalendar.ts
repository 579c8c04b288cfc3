import { isoDateOf, utcDateOf, type DayRange } from '@rat/core';
import { ICalCalendar } from 'ical-generator';
import { identifiers } from './names.js';
import type { Timetable } from './timetable.js';

/** All-day events, which fall on the same dates in every time zone. */
export function icalendarText({ title, start, shifts, milestones }: Timetable): string {
  const calendar = new ICalCalendar({ name: title, prodId: { company: 'RAT', product: 'Schedule' } });
  const [titleId, eventId] = [identifiers()(title), identifiers()];
  function addEvent(summary: string, subject: string, { from, to }: DayRange): void {
    calendar.createEvent({
      // The same plan gives the same bytes, so that importing it twice adds nothing.
      id: `${eventId(`${isoDateOf(from)} ${subject}`)}@${titleId}.rat`,
      stamp: utcDateOf(start),
      summary,
      allDay: true,
      start: utcDateOf(from),
      // An event's end is exclusive (RFC 5545, 3.6.1).
      end: utcDateOf(to + 1),
    });
  }
  for (const { source, team, staffing, ...days } of shifts)
    addEvent(`Test ${source}: ${staffing}${team === null ? '' : ` from ${team}`}`, source, days);
  for (const { name, day } of milestones) addEvent(`${name}: ${title}`, name, { from: day, to: day });
  return `${calendar.toString()}\r\n`;
}
