import { describe, expect, test } from 'vitest';
import { fitData } from '../src/index.js';
import { bytesOf, countsOf, lines, read, refusal, timesOf } from './support.js';

describe('one row per failure', () => {
  test.each([
    ['gaps', 'FN,IF,FT|1,3,3|2,7,10|3,20,30'],
    ['gaps', 'Time between failures|3|7|20'],
    ['gaps', 'Failure #,time_since_last_failure,Note|1,3,a|2,7,b|3,20,c'],
    ['gaps', '"time","fault","indicator"|3,0,1|7,0,1|20,0,1'],
    ['gaps', 'time,fault,type|3,0,1|7,0,1|20,0,1'],
    ['times', 'FT|3|10|30'],
    ['times', 'Failure,Time|1,3|2,10|3,30'],
    ['times', 'failureTime,Severity|3,2|10,1|30,2'],
  ])('%s: %s', (layout, text) => {
    expect(read(lines(text))).toMatchObject({ layout, history: timesOf([3, 10, 30]) });
  });

  test.each(['time,fault,indicator|3,0,1|7,0,1|5,0,0', 'IF,Note|3,crash|7,hang|5,end of test'])(
    'a failure-free tail: %s',
    (text) => {
      const { history, description } = read(lines(text));
      expect(history).toEqual(timesOf([3, 10], 15));
      expect(description).toContain('failure-free tail');
    },
  );

  test('columns that were rounded apart still agree', () => {
    expect(read(lines('IF,FT|1.4,1.4|1.4,2.9|1.4,4.3')).layout).toBe('gaps');
  });
});

describe('one row per interval', () => {
  test.each([
    ['counts', 'T,FC,CFC|2,5,5|3,0,5|7,2,7'],
    ['counts', 'time,fault|2,5|1,0|4,2'],
    ['counts', 'Interval,Duration,Number of failures|1,2,5|2,1,0|3,4,2'],
    ['counts', 'Time,Bugs found|0,0|2,4|2,1|3,0|7,2'],
    ['cumulativeCounts', 'CFC,T|5,2|5,3|7,7'],
    ['cumulativeCounts', 'Test time,Failures (cumulative)|2,5|3,5|7,7'],
  ])('%s: %s', (layout, text) => {
    expect(read(lines(text))).toMatchObject({ layout, history: countsOf([5, 0, 2], [2, 3, 7]) });
  });

  test.each([
    'Week,Defects|1,5|2,3',
    'Week,Defects|Week 1,5|Week 2,3',
    'Week,Defects|23,5|24,3',
    'Week,Defects|0,5|1,3',
  ])('numbered weeks: %s', (text) => {
    expect(read(lines(text)).history).toEqual({ ...countsOf([5, 3]), unit: 'week' });
  });

  test.each([
    [
      'Date,Failures|2024-01-01,5|2024-01-08,3|2024-01-15,1',
      [5, 3, 1],
      [7, 14, 21],
      '2024-01-01 to 2024-01-21',
    ],
    [
      'Date,Failures|2024-01-15,1|2024-01-08,3|2024-01-01,5',
      [5, 3, 1],
      [7, 14, 21],
      '2024-01-01 to 2024-01-21',
    ],
    ['Week ending,Failures|2024-01-07,5|2024-01-14,3', [5, 3], [7, 14], '2024-01-01 to 2024-01-14'],
    ['Date,Total bugs|2024-01-07,5|2024-01-14,8', [5, 3], [7, 14], '2024-01-01 to 2024-01-14'],
    ['Month,Bugs|Jan 2024,5|Feb 2024,3', [5, 3], [31, 60], '2024-01-01 to 2024-02-29'],
    ['Date,Bugs|2024-01-31,5|2024-02-29,3', [5, 3], [31, 60], '2024-01-01 to 2024-02-29'],
    [
      'Date,Bugs|2024-01-05,5|2024-01-06,3|2024-01-10,1',
      [5, 3, 0, 1],
      [1, 2, 5, 6],
      '2024-01-05 to 2024-01-10',
    ],
  ])('dated: %s', (text, counts, ends, span) => {
    const { history, description } = read(lines(text));
    expect(history).toEqual({ ...countsOf(counts, ends), unit: 'day' });
    expect(description).toContain(span);
  });

  test('a missing week does not move the start of testing', () => {
    expect(read(lines('Week,Bugs|23,5|24,3|25,2|27,1')).history.ends).toEqual([1, 2, 3, 5]);
  });

  test('counts that never fall may be running totals, and the description says so', () => {
    expect(read(lines('Week,Bugs|1,4|2,9|3,12|4,14|5,15')).description).toContain('"cumulativeCounts"');
  });
});

describe('what is not guessed', () => {
  test.each([
    ['3|10|30', 'No header says what the numbers are. Set layout to "gaps", "times", "counts" or'],
    ['Time|5|2|9', '"Time" may hold the gaps between failures, or their times out of order.'],
    [
      'Date,Tickets|2024-01-01,5|2024-01-08,3',
      '"Tickets" may count its failures. Set layout to "tracker" or "counts".',
    ],
    ['Week,Tickets|1,5|2,3', 'row 1 has "Week" and "Tickets"'],
    [
      'FT|3|10|9|12|11',
      'Time runs backwards in row 4 (data row 3): "FT" goes from 10 to 9. It does so again in row 6',
    ],
    ['time,fault|1,5|2,4|3,4|2.5,3|5,1|6,1', 'Time runs backwards in row 5'],
    ['T,CFC|1,5|2,4', 'The cumulative count falls in row 3'],
    ['T,FC,CFC|1,5,5|2,3,9', 'in row 3 (data row 2): "FC" adds up to 8, but "CFC" is 9.'],
    ['IF,FT|3,3|7,14', 'set layout to "gaps" to use "IF" or to "times" to use "FT".'],
    ['Date,FC,CFC|2024-01-08,3,9|2024-01-01,5,5', 'in row 2 (data row 1): "FC" adds up to 8'],
    ['T,FC,FC|1,5,4', 'The columns "FC" and "FC" name the same thing, but differ.'],
    ['T,FC|0,5|1,2', 'an interval that ends at time 0'],
    ['time,fault,indicator|3,2,0|7,0,1', 'can only be fitted together as counts'],
    ['IF|3|-7', 'In row 3 (data row 2), "IF" holds "-7", which is negative.'],
    ['IF|3|#DIV/0!', '"#DIV/0!", which is not a number'],
    ['IF|3|1e999', 'out of range'],
    ['IF|0|0', 'covers no time'],
    ['T,FC|1,2.5', 'not a whole number'],
    ['T,FC|1,|2,', '"FC" is empty'],
    ['T,FC|1,5,2|2,3', 'Row 2 has 3 cells, but the header has 2.'],
    ['T,FC', 'no data below the header'],
    ['', 'The file is empty.'],
  ])('%s', (text, message) => expect(refusal(lines(text)).message).toContain(message));
});

describe('options', () => {
  test.each([
    ['gaps', '3|10', timesOf([3, 13])],
    ['times', 'Nr,Zeit|1,3|2,10', timesOf([3, 10])],
    ['times', 'IF,FT|3,3|7,14', timesOf([3, 14])],
    ['counts', '2,5|4,3', countsOf([5, 3], [2, 4])],
    ['counts', 'time,fault,indicator|3,2,0|1,0,1', countsOf([2, 1], [3, 4])],
    ['cumulative-counts', 'T,FC|1,5|2,8', countsOf([5, 3])],
  ])('layout %s settles %s', (layout, text, history) =>
    expect(read(lines(text), { layout }).history).toEqual(history),
  );

  test('an unknown layout lists the known ones', () => {
    expect(refusal('IF\n1', { layout: 'bugs' }).remedy).toMatchObject({
      option: 'layout',
      choices: expect.arrayContaining(['tracker']),
    });
  });

  test('until cuts a history short, or adds failure-free time', () => {
    expect(read(lines('FT|3|10|30'), { until: 20 }).history).toEqual(timesOf([3, 10], 20));
    expect(read(lines('FT|3|10|30'), { until: '50' }).history).toEqual(timesOf([3, 10, 30], 50));
    expect(read(lines('T,FC|2,5|4,3'), { until: 9 }).history).toEqual(countsOf([5, 3, 0], [2, 4, 9]));
    expect(read(lines('FT|3|10|30'), { unit: 'day', until: '2 weeks' }).history.end).toBe(14);
    const { history, description } = read(lines('T,FC|2,5|4,3'), { until: 3 });
    expect(history).toEqual(countsOf([5], [2]));
    expect(description).toContain('cuts in two');
  });

  test.each([
    [0, 'not after the start'],
    ['2024-01-31', 'the file has none'],
    ['2 weeks', 'Set unit.'],
    ['2 fortnights', 'no unit of time'],
    ['soon', 'neither a time nor a date'],
  ])('until %s is refused', (until, message) =>
    expect(refusal('FT\n3', { until }).message).toContain(message),
  );

  test.each([
    ['FT', {}, null, 48],
    ['FT', { resultUnit: 'day' }, 'day', 48],
    ['FT', { unit: 'hour', resultUnit: 'day' }, 'day', 2],
    ['Failure time (hours)', { resultUnit: 'day' }, 'day', 2],
    ['failure_time_in_hours', {}, 'hour', 48],
    ['FT (ms)', {}, 'second', 0.048],
    ['FT (hours)', { unit: 'minute' }, 'minute', 48],
  ])('the unit of %s with %j', (header, options, unit, end) => {
    expect(fitData('log.csv', bytesOf(`${header}\n48`), options).data.history).toMatchObject({ unit, end });
  });
});
