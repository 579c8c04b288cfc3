import { solve } from '@rat/core';
import {
  figuresOf,
  firstWeekOf,
  gainsOf,
  marginInWords,
  planHeadline,
  pricesOf,
  releaseOddsInWords,
  scheduleOf,
  sourceHint,
  teamFacts,
} from '@rat/presenter';
import { expect, test } from 'vitest';
import { budget, exponential, modelOf, source } from '../../core/test/support/build.js';
import { deadline, MONDAY, onCalendar, team } from '../../core/test/support/calendars.js';

/** Ten tester-days for one tester from Monday 4 January, with that Wednesday off: they end on Monday the 18th. */
const MODEL = onCalendar(
  {
    ...modelOf(
      'finish',
      [{ growth: exponential(8, 1), testers: 2 }],
      [],
      [budget(source(0), 2, '>='), deadline(26)],
    ),
    unit: 'week',
  },
  [team(1, { name: 'QA' })],
  { closed: [{ from: MONDAY + 2, to: MONDAY + 2 }] },
);
const figures = figuresOf(MODEL, solve(MODEL).plan);

test('the headline is the date, set against the deadline', () => {
  expect(planHeadline(figures)).toEqual({
    figure: 'Mon 18 Jan 2027',
    words: 'is the last day of testing',
    detail: 'That is 11 days before the deadline. 1 tester does 2 weeks of testing from Mon 4 Jan 2027.',
  });
});

test('a weekend before the deadline is no time to spare', () => {
  const untilSunday = { ...MODEL, limits: [deadline(21)] };
  expect(marginInWords(untilSunday, { finish: MONDAY + 18 })).toBe(
    'the last working day before the deadline',
  );
  expect(marginInWords(untilSunday, { finish: MONDAY + 17 })).toBe('3 days before the deadline');
});

test('days off count as no work', () => {
  expect(scheduleOf(figures).teams[0].testerDays).toBeCloseTo(10, 6);
  expect(teamFacts(figures, 0)[1]).toBe('Work: 10 tester-days, of 10 until the finish');
});

test('the first week ends on its last working day', () => {
  expect(firstWeekOf(figures)).toMatchObject([{ days: 'Mon 4 Jan to Fri 8 Jan', testers: '1 tester' }]);
});

test('a hint has the dates', () => {
  expect(sourceHint(figures, 0).label).toBe('test for 2 weeks, 4 Jan to 18 Jan');
});

test('a second tester is priced in days', () => {
  // Two testers need five working days, and end on Monday the 11th.
  expect(gainsOf(figures)).toEqual(['One more tester in QA would end testing on Mon 11 Jan, 7 days sooner.']);
});

test('a tester who would have nothing to do is not counted, and the reader is told why', () => {
  const crowded = onCalendar({ ...MODEL, sources: [{ ...MODEL.sources[0], testers: undefined }] }, [
    team(2, { name: 'QA' }),
  ]);
  const figures = figuresOf(crowded, solve(crowded).plan);
  expect(planHeadline(figures).detail).toContain('1 of 2 testers does 2 weeks of testing');
  expect(gainsOf(figures)).toEqual([
    'One more tester in QA would gain nothing.',
    expect.stringMatching(/^Only 1 tester at a time can test .*“testers <= 2”/),
  ]);
});

test('under the earliest finish, a price is in tester-days and does not promise a date', () => {
  // A tenth of a week is half a tester-day.
  const { lead, rows } = pricesOf(figures);
  expect(lead).toContain('may not move the date');
  expect(rows[0].sentence).toBe('Requiring 0.1 weeks less saves about 0.5 tester-days of testing.');
});

test.each([
  [[0.3, 0.55, 0.85, 0.95], '55% on Tue 5 Jan 2027, 85% on Wed 6 Jan 2027 and 95% on Thu 7 Jan 2027'],
  [[0, 0, 0, 0, 0, 0, 0.9], '90% on Fri 8 Jan 2027'],
  [[0.3, 0.92], '92% on Tue 5 Jan 2027'],
  [[0.5, 0.6], '50% on Mon 4 Jan 2027 and still only 60% on Tue 5 Jan 2027'],
  [[0.1, 0.2], 'only 20% on Tue 5 Jan 2027'],
])('the chances %j answer when to ship', (chances, expected) => {
  const chanceByDay = chances.map((chance, index) => ({ day: MONDAY + index, chance }));
  const words = releaseOddsInWords({
    model: onCalendar(MODEL, []),
    plan: { schedule: { chanceByDay } },
    limits: [{ chance: 0.3 }],
  });
  expect(words).toBe(`If testing goes on, the chance that all targets hold is ${expected}.`);
});
