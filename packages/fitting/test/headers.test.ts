import { expect, test } from 'vitest';
import { countsOf, read, refusal, timesOf } from './support.js';

const rows = (header, ...columns) =>
  [header, ...columns[0].map((_, i) => columns.map((column) => column[i]).join())].join('\n');

const NUMBERS = [1, 2, 3, 4, 5];
const TIMES = [3, 10, 30, 70, 200];
const GAPS = [3, 7, 20, 40, 130];
const COUNTS = [9, 4, 5, 0, 2];
const MONDAYS = ['01', '08', '15', '22', '29'].map((day) => `2024-01-${day}`);
const WEEKLY = { counts: COUNTS, ends: [7, 14, 21, 28, 35] };

test.each([
  ['Failure count,Failure time', TIMES],
  ['Failure count,Time between failures', GAPS],
  ['Failure,Execution time between failures', GAPS],
  ['Failure,Time to next failure', GAPS],
  ['Failure,Cumulative time to failure', TIMES],
  ['Failure,Hours since start of test', TIMES],
])('%s has one failure in each row', (header, values) => {
  expect(read(rows(header, NUMBERS, values)).history.times).toEqual(TIMES);
});

test('counts of 1, 2, 3 and so on at uneven times are running totals', () => {
  const text = rows('Failures,Time', NUMBERS, TIMES);
  expect(read(text).history.counts).toEqual([1, 1, 1, 1, 1]);
  expect(read(text, { layout: 'counts' }).history.counts).toEqual(NUMBERS);
  expect(read(rows('Failures,Week', NUMBERS, NUMBERS)).history.counts).toEqual(NUMBERS);
});

test.each(['Wk,Bugs raised', 'Week,Weekly failures', 'Week,Problems logged', 'Week,Failed'])(
  '%s',
  (header) => {
    const weeks = NUMBERS.map((week) => `W${week}`);
    expect(read(rows(header, weeks, COUNTS)).history).toEqual({ ...countsOf(COUNTS), unit: 'week' });
  },
);

test('a count beside a date of finding is not ignored', () => {
  const names = MONDAYS.map(() => 'QA');
  expect(
    read(rows('Date found,Tester,Component,Bugs found', MONDAYS, names, names, COUNTS)).history,
  ).toMatchObject(WEEKLY);
  expect(refusal(rows('ID,Created,Count', NUMBERS, MONDAYS, COUNTS)).remedy.choices).toEqual([
    'tracker',
    'counts',
  ]);
});

test('hours of testing count for more than the dates beside them', () => {
  expect(read(rows('Failure date,Failure time (h)', MONDAYS, TIMES)).history.times).toEqual(TIMES);
});

test('a period may give both its first and its last day', () => {
  const fridays = ['01-05', '01-12', '01-19', '01-26', '02-02'].map((day) => `2024-${day}`);
  expect(read(rows('End date,Start date,Failures', fridays, MONDAYS, COUNTS)).history).toMatchObject(WEEKLY);
});

test.each([
  ['01/2024', '02/2024', '03/2024'],
  ['Jan-24', 'Feb-24', 'Mar-24'],
  [45292, 45323, 45352],
])('a month may be written as %s', (...months) => {
  expect(read(rows('Month,Bugs', months, COUNTS)).history).toMatchObject({ unit: 'day', ends: [31, 60, 91] });
});

test('a time written with its unit is told how to be a number', () => {
  expect(refusal('Gap\n1.5 h').message).toContain('with their unit in the header');
});

test('runs that did not fail are not failures', () => {
  const flags = ['yes', 'No', 'TRUE', 'yes', 'false'];
  expect(read(rows('Time,Failed', TIMES, flags)).history).toEqual(timesOf([3, 30, 70], 200));
  const { history, description } = read(rows('Date,Failed', MONDAYS, flags));
  expect(history.counts.flatMap((count, day) => (count ? day : []))).toEqual([0, 14, 21]);
  expect(history.end).toBe(29);
  expect(description).toContain('failure-free by "Failed": 2 rows');
});

test.each([
  ['WAHR', 'FALSCH'],
  ['VRAI', 'FAUX'],
  ['Fail', 'Pass'],
])('a run that failed or did not may be marked %s or %s', (yes, no) => {
  expect(read(rows('Time,Failed', TIMES, [yes, no, yes, yes, no])).history).toEqual(
    timesOf([3, 30, 70], 200),
  );
});

test('marks that are not understood are not ignored', () => {
  expect(refusal(rows('Time,Failed', TIMES, ['x', '', 'x', 'x', ''])).message).toContain(
    '"Failed" holds "x"',
  );
  expect(refusal(rows('Time,Failed', TIMES, ['yes', '', 'no', 'no', ''])).message).toContain(
    '"Failed" is empty',
  );
});

test('rows that passed are counted as failures only on request', () => {
  const text = rows('Date,Result', MONDAYS, ['FAIL', 'PASS', 'FAIL', 'skipped', 'PASS']);
  expect(refusal(text).message).toMatch(/row 3 .* "Result" holds "PASS".* name that column "Failed"/);
  expect(read(text, { layout: 'tracker' }).description).toContain('5 failures');
});

test('spaces do not separate the columns of a header that has commas', () => {
  expect(refusal('Failure date,Gap (days)\n01/15/24 1:30,\n01/15/24 8:45,0.30').message).toContain(
    '"Gap (days)"',
  );
});

test('times under an unknown name are not taken for equal intervals', () => {
  expect(refusal(rows('Rig clock,Failures', TIMES, COUNTS)).message).toContain('"Rig clock" may');
  expect(read(rows('Build,Failures', NUMBERS, COUNTS)).history).toEqual(countsOf(COUNTS));
});

test('an empty column of totals is ignored', () => {
  expect(read('T,FC,CFC\n1,5,\n2,3,').history).toEqual(countsOf([5, 3]));
});

test("a tracker's tests and documentation are not bugs", () => {
  const types = ['Bug', 'Test', 'Technical task', 'Documentation', 'Incident'];
  expect(read(rows('Issue Type,Created', types, MONDAYS)).description).toMatch(/2 failures.*3 rows/);
});

test.each([
  '2024-01-02 00:30:00 +0000 UTC',
  '2024-01-03 00:30:00 +0200 CEST',
  '2024-01-02 10:00 PST',
  'Tue Jan 2 10:00:00 CET 2024',
])('a time zone may be named: %s', (moment) => {
  expect(read(`Created\n${moment}\n2024-03-01`).description).toContain('from 2024-01-02');
});

test.each([
  [
    [100, 110, 130],
    [110, 130, 135],
  ],
  [
    [101, 111, 131],
    [110, 130, 135],
  ],
  [
    [1, 11, 31],
    [10, 30, 35],
  ],
])('testing began with the first of the starts %j', (starts, ends) => {
  expect(read(rows('Start,End,Failures', starts, ends, COUNTS)).history.ends).toEqual([10, 30, 35]);
});
