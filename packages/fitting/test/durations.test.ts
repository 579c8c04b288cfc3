import { expect, test } from 'vitest';
import { fitData } from '../src/index.js';
import { bytesOf, lines, read, refusal, timesOf, workbook } from './support.js';

const HOURS = { ...timesOf([1.5, 8.75, 38.75]), unit: 'hour' };

test.each([
  'Time between failures|1:30:00|7:15:00|30:00:00',
  'Gap (h:mm)|1:30|7:15|30:00',
  'Gap (hours)|01:30|07:15:00|30:00',
  'Gap (days)|1:30:00|7:15:00|"1 day, 6:00:00"',
  'IF,FT|1:30:00,1:30:00|7:15:00,8:45:01|30:00:00,38:45:00',
  'IF (h:mm),FT (min)|1:30,90|7:15,525|30:00,2325',
  'Failure time|1:30:00|8:45:00|38:45:00',
  'Date,Failure time|2024-01-01,1:30:00|2024-01-02,8:45:00|2024-01-09,38:45:00',
])('%s', (text) => expect(read(lines(text)).history).toEqual(HOURS));

test('minutes and seconds, with a fraction', () => {
  expect(read(lines('Gap (mm:ss)|01:30|0|0:07.5')).history).toEqual({
    ...timesOf([1.5, 1.5, 1.625]),
    unit: 'minute',
  });
});

test('the lengths of intervals', () => {
  expect(read(lines('Duration,Bugs|1:30:00,5|7:15:00,2')).history).toMatchObject({
    unit: 'hour',
    ends: [1.5, 8.75],
  });
});

test('a column with no header, once its layout is named', () => {
  const text = lines('1:30:00|7:15:00|30:00:00');
  expect(refusal(text).remedy.option).toBe('layout');
  expect(read(text, { layout: 'gaps' }).history).toEqual(HOURS);
});

test.each(['Gap|1:30:00', 'Duration,Bugs|1:30:00,4'])(
  'unit converts %s, and does not overrule it',
  (text) => {
    const { history } = fitData('log.csv', bytesOf(lines(text)), { unit: 'minute' }).data;
    expect(history).toMatchObject({ unit: 'minute', end: 90 });
  },
);

test.each(['[h]:mm:ss', '[$-409][h]:mm', '[h]', '[mm]', 'h:mm', 'mm:ss.0'])(
  'cells in the format %s',
  (timeFormat) => {
    const rows = [['Gap'], ...[1.5, 7.25, 30].map((hours) => [{ days: hours / 24 }])];
    for (const from1904 of [false, true])
      expect(read(workbook({ A: rows }, { timeFormat, from1904 })).history).toEqual(HOURS);
  },
);

test('a date of which a cell shows only the time is still a date', () => {
  const rows = [['Time'], [{ days: 45292.5 }], [{ days: 45310.25 }]];
  expect(read(workbook({ A: rows }, { timeFormat: 'h:mm' })).description).toContain(
    'from 2024-01-01 to 2024-01-19',
  );
});

test('what may be times of day is read as durations only on request', () => {
  const text = lines('Time|09:00:00|13:30:00');
  expect(refusal(text).message).toContain('"Time" may hold times of day');
  expect(read(text, { layout: 'times' }).history.times).toEqual([9, 13.5]);
  expect(read(text.replace('Time', 'Elapsed')).history.times).toEqual([9, 13.5]);
});

test.each([
  ['Gap|1:30', 'hours and minutes, or minutes and seconds'],
  ['Gap (h:mm:ss)|1:30:00|45:10', 'In row 3 (data row 2), "Gap (h:mm:ss)" holds "45:10", which may be'],
  ['Gap|1:30:00|2.5', '"2.5", which is not a duration'],
  ['Gap|1:30:00|1:75:00', '"1:75:00", which is not a duration'],
  ['FT|1:30:00|0:50:00', 'goes from 1:30:00 to 0:50:00'],
  ['IF,FT|1:30:00,1:30:00|1:00:00,2:31:00', 'contradict each other in row 3'],
])('%s is refused', (text, message) => expect(refusal(lines(text)).message).toContain(message));
