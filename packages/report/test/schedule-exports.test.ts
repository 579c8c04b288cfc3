import { exportReport } from '@rat/report';
import { parse } from 'csv-parse/sync';
import ICAL from 'ical.js';
import { JSDOM } from 'jsdom';
import { beforeAll, describe, expect, it } from 'vitest';
import { HOSTILE_NAMES, ONE, reportOf } from './models.js';

/** Seven working days from Monday the 4th, with Wednesday closed: the 4th to 5th, 7th to 8th and 11th to 13th. */
const scheduled = (name = 'cart') => `model "${name}"
unit week
start "2027-01-04"
deadline "2027-01-29"
closed "2027-01-06"
team "${name}" { testers 2 }
component "${name}" { growth exponential(rate: 5, decay: 1) testers <= 2 testTime = 2.8 weeks }
minimize testTime`;

const SHIFTS = [
  ['2027-01-04', '2027-01-06'],
  ['2027-01-07', '2027-01-09'],
  ['2027-01-11', '2027-01-14'],
];
const MILESTONES = [
  ['2027-01-13', '2027-01-14'],
  ['2027-01-29', '2027-01-30'],
];
const NAMES = [...HOSTILE_NAMES, 'section a: b, c; d #35; %% e', 'END:VEVENT', '🧪'.repeat(40)];

const exported = async (format, text) => exportReport(format, await reportOf(text));

describe('iCalendar, read by ical.js', () => {
  const eventsIn = (text) =>
    new ICAL.Component(ICAL.parse(text)).getAllSubcomponents('vevent').map((event) => new ICAL.Event(event));

  it('has an all-day event for each unbroken stretch, the finish and the deadline', async () => {
    const events = eventsIn((await exported('ics', scheduled())).text);
    expect(events.map(({ startDate, endDate }) => [`${startDate}`, `${endDate}`])).toEqual([
      ...SHIFTS,
      ...MILESTONES,
    ]);
    expect(new Set(events.map(({ uid }) => uid)).size).toBe(5);
  });

  it.each(NAMES)('keeps %s as text', async (name) => {
    const { text } = await exported('ics', scheduled(name));
    const saved = Buffer.from(text).toString();
    expect(eventsIn(saved)[0].summary).toBe(`Test ${name}: 2 testers from ${name}`);
    for (const line of saved.split('\r\n')) expect(Buffer.byteLength(line)).toBeLessThanOrEqual(75);
  });
});

describe("a Mermaid gantt, read by Mermaid's parser", () => {
  let mermaid;
  beforeAll(async () => {
    globalThis.window = new JSDOM().window;
    mermaid = (await import('mermaid')).default;
    return () => delete globalThis.window;
  });

  async function tasksIn(text) {
    await mermaid.parse(text);
    return (await mermaid.mermaidAPI.getDiagramFromText(text)).db.getTasks();
  }
  const localDate = (date) => date.toLocaleDateString('sv');
  /** Until it draws them, Mermaid holds entity codes between marks of its own. */
  const decoded = (text) => text.trim().replace(/ﬂ°°(\d+)¶ß/g, (_, code) => String.fromCodePoint(code));

  it('has a bar for each unbroken stretch, then the milestones', async () => {
    const tasks = await tasksIn((await exported('mermaid', scheduled())).text);
    expect(tasks.map(({ startTime, endTime }) => [startTime, endTime].map(localDate))).toEqual([
      ...SHIFTS,
      ...MILESTONES,
    ]);
  });

  it.each(NAMES)('keeps %s as text', async (name) => {
    const tasks = await tasksIn((await exported('mermaid', scheduled(name))).text);
    expect(tasks).toHaveLength(5);
    expect([tasks[0].task, tasks[0].section].map(decoded)).toEqual([`2 testers on ${name}`, name]);
  });
});

it('the CSV carries the dates', async () => {
  const [row] = parse((await exported('csv', scheduled())).text, { bom: true, columns: true });
  expect(row).toMatchObject({ 'First day': '2027-01-04', 'Last day': '2027-01-13' });
});

it.each(['ampl', 'nl'])('%s says that it leaves the calendar out', async (format) => {
  expect((await exported(format, scheduled())).warnings).toEqual([expect.stringContaining('calendar')]);
});

it.each(['ics', 'mermaid'])('%s needs a start', async (format) => {
  expect((await exported(format, `${ONE} failureRate <= 1`)).refusal).toContain('start "');
});
