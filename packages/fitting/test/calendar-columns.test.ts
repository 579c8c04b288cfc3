import { expect, test } from 'vitest';
import { countsOf, lines, read, refusal, workbook } from './support.js';

function expectDated(text, ends, span) {
  const { history, description } = read(lines(text));
  expect(history).toEqual({ ...countsOf([9, 5, 3], ends), unit: 'day' });
  expect(description).toContain(span);
}

test.each([
  'Year,Month,Bugs|2023,12,9|2024,1,5|2024,2,3',
  'Month,Year,Bugs|Feb,2024,3|January,2024,5|Dec.,2023,9',
  'Year,Month,Total bugs|2023,12,9|2024,01,14|,02,17',
  'Year,Month,Bugs|2023,Dec 2023,9|2024,Jan 2024,5|2024,Feb 2024,3',
  'Year,Month,Bugs|2023.0,12.0,9|2024.0,1.0,5|2024.0,2.0,3',
  'Month,Bugs|202312,9|202401,5|202402,3',
  'Month,Bugs|déc. 23,9|janv. 24,5|févr. 24,3',
])('months: %s', (text) => expectDated(text, [31, 62, 91], '2023-12-01 to 2024-02-29'));

test.each([
  'Year,Week,Bugs|2020,52,9|2020,53,5|2021,1,3',
  'Year,Month,Week number,Total bugs|2020,12,W52,9|2020,12,W53,14|2021,1,W1,17',
  'Week,Bugs|202052,9|202053,5|202101,3',
  'Week,Bugs|52/2020,9|53/2020,5|01/2021,3',
  'Date,Year,Bugs|2020-12-21,2020,9|2020-12-28,2020,5|2021-01-04,2021,3',
  'Date,Week,Bugs|2020-12-21,52,9|2020-12-28,53,5|2021-01-04,1,3',
  'Date,Sprint,Bugs|2020-12-21,1,9|2020-12-28,1,5|2021-01-04,2,3',
])('weeks: %s', (text) => expectDated(text, [7, 14, 21], '2020-12-21 to 2021-01-10'));

test.each([
  'Year,Month,Day,Bugs|2024,1,31,9|2024,2,1,5|2024,2,2,3',
  'Day,Bugs|20240131,9|20240201,5|20240202,3',
  'Date,Day,Bugs|2024-01-31,Wed,9|2024-02-01,Thu,5|2024-02-02,Fri,3',
  'Date,Month,Bugs|2024-01-31,1,9|2024-02-01,2,5|2024-02-02,2,3',
])('days: %s', (text) => expectDated(text, [1, 2, 3], '2024-01-31 to 2024-02-02'));

test('2024-01 under "Week" is a week', () => {
  expectDated('Week,Bugs|2024-01,9|2024-02,5|2024-03,3', [7, 14, 21], '2024-01-01 to 2024-01-21');
});

test("a day of the month is not taken for a count of that day's bugs", () => {
  expect(read(lines('Year,Month,Day|2024,1,31|2024,2,2')).history.counts).toEqual([1, 0, 1]);
});

test('a missing month does not lengthen the last', () => {
  expectDated('Year,Month,Bugs|2024,1,9|2024,2,5|2024,5,3', [31, 121, 152], '2024-01-01 to 2024-05-31');
});

test('a week that its year does not have is refused', () => {
  expect(refusal(lines('Year,Week,Bugs|2022,52,9|2022,53,5')).message).toMatch(
    /row 3 .* "2022-W53", which is no week/,
  );
});

test('names of months need no year, unless they run backwards', () => {
  expect(read(lines('Month,Bugs|Nov,9|Dec,5|Jan,3')).history).toEqual({
    ...countsOf([9, 5, 3]),
    unit: 'month',
  });
  expect(refusal(lines('Month,Bugs|Mar,3|Feb,5|Jan,9')).message).toContain('Time runs backwards in row 3');
});

test.each(['Date,Week,Bugs|2024-01-01,1,9|2024-01-08,2,5', 'Year,Sprint,Bugs|2024,1,9|2024,2,5'])(
  'a number for each row stays the clock: %s',
  (text) => expect(read(lines(text)).history.ends).toEqual([1, 2]),
);

test.each([
  lines('Date,Time|2024-03-01,09:30|2024-03-02,18:00'),
  lines('Date,Time|45352,09:30|45353,18:00'),
  lines('Failure time,Failure date|9:30:00 AM,1 Mar 2024|6:00:00 nachm.,2 Mar 2024'),
  workbook({
    A: [
      ['Date', 'Time'],
      [{ date: 45352 }, { days: 9.5 / 24 }],
      [{ date: 45353 }, { days: 0.75 }],
    ],
  }),
])('a date and a time of day read as they do in one cell (%#)', (content) => {
  expect(read(content).history).toEqual(read(lines('Date|2024-03-01 09:30|2024-03-02 18:00')).history);
  expect(read(content).description).toContain('from 2024-03-01 09:00:00 to 2024-03-02 19:00:00');
});
