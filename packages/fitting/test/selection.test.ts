import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  DataError,
  describeAccount,
  fitExport,
  flagsOf,
  lineOf,
  listColumns,
  listValues,
} from '../src/index.js';
import { readExport } from '../src/reading/read-export.js';
import { csv, day, examine, filesOf, filter, fitted, times } from './exports.js';
import { countsOf, lines, read, refusal, timesOf } from './support.js';

const BUGS = csv('Key,Created,Component/s,Component/s,Version,Resolution', [
  ['S-1', day(0), 'Cart', '', '1.9', 'Fixed'],
  ['S-2', day(2), 'Cart', 'iOS', '2.0', 'Fixed'],
  ['S-3', day(3), 'iOS', 'Android', '"1.9;2.0.1"', ''],
  ['S-4', day(5), 'android', '', '2.0', 'DUPLICATE'],
  ['S-5', day(9), '', '', '2.0.2', 'Fixed'],
  ['S-6', day(11), 'Search', '', '2.0', ''],
  ['S-7', day(20), 'Cart', '', '2.01', 'Fixed'],
]);
const RELEASE = { only: [filter('version', '2.0', '2.0.*')], except: [filter('Resolution', 'duplicate')] };

describe('only and except', () => {
  test('keep rows by any of their values, and observation spans those', () => {
    expect(examine(BUGS, RELEASE)).toMatchObject({
      failures: 4,
      elapsed: 10,
      leftOut: { only: 2, except: 1 },
    });
    expect(examine(BUGS, { ...RELEASE, component: 'Search' })).toMatchObject({ failures: 1, elapsed: 10 });
  });

  test('each line has its own account', () => {
    const { account } = fitted(BUGS, RELEASE, []);
    expect(account.only).toEqual([{ kept: 5, dropped: 2, matches: [3, 2] }]);
    expect(account.except).toEqual([{ kept: 4, dropped: 1, matches: [1] }]);
    expect(describeAccount(account.rows)).toBe(
      'Kept 4 of 7 rows, and left out 2 as not chosen by “only”; 1 as excluded by “except”.',
    );
  });

  test.each([
    [[filter('Version', '1.9'), filter('version', '2.01')], 3],
    [[filter('Version', '1.9'), filter('Resolution', 'Fixed')], 1],
    [[filter('Component/s', 'ANDROID')], 2],
    [[filter('Resolution', '')], 2],
    [[filter('Resolution', '*')], 5],
    [[filter('Version', '*.0*1')], 2],
    [[filter('Version', '2*.0*0', '1.9')], 2],
  ])('only %j keeps %i', (only, failures) => expect(examine(BUGS, { only }).failures).toBe(failures));

  test('a misspelt column is an error, and a misspelt value a warning, each with the right one', () => {
    const error = refusal(BUGS, { except: [filter('Version', '1.9'), filter('Resoluton', 'x')] });
    expect(error.message).toBe('There is no column "Resoluton". Did you mean "Resolution"?');
    expect(error).toMatchObject({
      place: { option: 'except', index: 1 },
      fixes: [{ edits: [{ text: 'Resolution' }] }],
    });
    expect(examine(BUGS, { except: [filter('Resolution', 'Duplicate', 'Fixd')] }).warnings).toMatchObject([
      {
        code: 'unmatched-value',
        message: 'No row has "Fixd" in "Resolution". Did you mean "Fixed"?',
        place: { option: 'except', index: 0, value: 1 },
      },
    ]);
    expect(refusal(BUGS, { component: 'Serach' }).message).toContain('Did you mean "Search"?');
    expect(refusal(BUGS, { columns: { created: 'Creatd' } }).place).toEqual({
      option: 'column',
      role: 'created',
    });
  });

  test('a selection with no rows is an error only if it has no time', () => {
    const only = [filter('Resolution', 'Fxed')];
    expect(refusal(BUGS, { only }).message).toMatch(/Did you mean "Fixed"\? No row is kept/);
    expect(examine(BUGS, { only, since: day(0), until: day(13) })).toMatchObject({
      failures: 0,
      elapsed: 14,
    });
    expect(examine(BUGS, { since: day(30), until: day(36) })).toMatchObject({ failures: 0, elapsed: 7 });
    expect(examine(BUGS, { only: [filter('Version', '1.9')], component: 'Search' }).failures).toBe(0);
  });

  test('a bad date in a row that is left out does no harm', () => {
    expect(examine(BUGS.replace(day(5), 'n/a'), RELEASE).failures).toBe(4);
  });

  test('the gap of a failure that is left out is still time', () => {
    const log = lines('IF,Severity|5,major|3,minor|10,major|7,minor');
    expect(read(log, { except: [filter('Severity', 'minor')] }).history).toEqual(timesOf([5, 18]));
    const phases = lines('IF,Phase|5,unit|3,unit|10,system|7,system');
    expect(read(phases, { only: [filter('Phase', 'system')] }).history).toEqual(timesOf([10, 17]));
  });
});

describe('since and until', () => {
  test.each([
    [{ since: day(3) }, 5, 18],
    [{ since: day(-7) }, 7, 28],
    [{ since: day(3), until: day(9) }, 3, 7],
    [{ since: day(3), until: '1 week' }, 3, 7],
    [{ since: '3 days', until: '10 days' }, 3, 7],
    [{ since: `${day(2)} 12:00` }, 5, 18.5],
  ])('%j leaves %i bugs in %d days', (bounds, failures, elapsed) => {
    expect(examine(BUGS, bounds)).toMatchObject({ failures, elapsed });
  });

  test('a history knows its first and last day', () => {
    const from = Date.UTC(2024, 0, 4) / 86_400_000;
    expect(read(BUGS, { since: day(3), until: day(9) }).days).toEqual({ from, to: from + 6, isClock: true });
  });

  test('a fit that starts later ends with the others', () => {
    const { readings } = readExport(filesOf(BUGS), { since: day(0), until: '2 weeks' }, [
      {},
      { since: day(4) },
    ]);
    expect(readings.map(({ history }) => history.end)).toEqual([14, 10]);
  });

  test('move the clock of a log', () => {
    expect(read(lines('FT|2|10|13|30'), { since: 10, until: 25 }).history).toEqual(timesOf([3], 15));
    const counts = lines('T,FC|10,5|20,3|30,0|40,1');
    expect(read(counts, { since: 10 }).history).toEqual(countsOf([3, 0, 1], [10, 20, 30]));
    expect(read(counts, { since: 25 }).history).toEqual(countsOf([0, 1], [5, 15]));
    expect(examine(counts, { since: 15 })).toMatchObject({
      failures: 1,
      elapsed: 20,
      leftOut: { 'before-since': 2 },
    });
  });

  test('choose weeks that have both a number and a date', () => {
    const weeks = csv(
      'Week,Date,Bugs',
      [9, 5, 2].map((bugs, i) => [i + 1, day(7 * i), bugs]),
    );
    expect(examine(weeks, { since: day(7) })).toMatchObject({ failures: 7, elapsed: 14 });
  });

  test.each([
    [BUGS, { since: day(40) }, 'since', 'not before the end of the data at 2024-01-21'],
    [BUGS, { since: day(9), until: day(3) }, 'until', 'not after the start of the data at 2024-01-10'],
    [BUGS, { since: 'spring' }, 'since', 'neither a time nor a date'],
    ['FT\n2\n9', { since: day(0) }, 'since', 'the file has none'],
    ['FT\n2\n9', { since: 9 }, 'since', 'not before the end'],
    ['T,FC\n2,1\n9,1', { since: 5 }, 'since', 'not before the end'],
    ['FT\n2\n9', { since: -1 }, 'since', 'before the start'],
  ])('refusal %#', (text, bounds, option, complaint) => {
    expect(refusal(text, bounds)).toMatchObject({
      place: { option },
      message: expect.stringContaining(complaint),
    });
  });
});

describe('components', () => {
  const counts = (requests, text = BUGS) => fitted(text, {}, requests).fits.map(({ data }) => data.failures);

  test('a bug in two of one list counts once, and unclaimed has the rest', () => {
    expect(counts([{ component: 'Cart' }, { component: ['iOS', 'Android'] }, { unclaimed: true }])).toEqual([
      3, 3, 2,
    ]);
  });

  test('a component keeps its claim on the bugs before its own since', () => {
    expect(counts([{ component: 'Cart', since: day(10) }, { unclaimed: true }])).toEqual([1, 4]);
  });

  test('a fit of everything leaves nothing unclaimed', () => {
    expect(counts([{}, { unclaimed: true }])).toEqual([7, 0]);
  });

  test('counts in blocks are added up interval by interval', () => {
    const blocks = lines('Week,Component,Bugs|1,a,5|2,a,3|1,b,6|2,b,1|1,c,9|2,c,9');
    expect(read(blocks, { component: ['a', 'b'] }).history).toMatchObject({ ends: [1, 2], counts: [11, 4] });
    expect(counts([{ component: 'c' }, { unclaimed: true }], blocks)).toEqual([18, 15]);
    expect(counts([{ component: ['a', 'b', 'c'] }, { unclaimed: true }], blocks)).toEqual([33, 0]);
  });
});

describe('column', () => {
  test.each([
    ['Filed on,Mended|2024-01-01,2024-02-01|2024-01-03,2024-02-09', { created: 'filed ON' }, 2, 3],
    ['Created,Seen|2024-01-01,2024-02-01|2024-01-03,2024-02-09', { created: 'Seen' }, 2, 9],
    ['a,b|4,7|9,7|30,8', { time: 'a' }, 3, 30],
    ['a,b|4,7|9,7|30,8', { gap: 'b' }, 3, 22],
    ['a,b|4,7|9,7|30,8', { time: 'a', count: 'b' }, 22, 30],
    ['a,b|4,7|9,7|30,8', { time: 'a', total: 'b' }, 8, 30],
    ['a,b|4,7|9,7|30,8', { gap: 'a', count: 'b' }, 22, 43],
    ['FT,Run|4,fail|9,pass|12,fail|30,pass', { failed: 'Run' }, 2, 30],
    ['Created,Art|2024-01-01,Bug|2024-01-02,Story|2024-01-03,Bug', { type: 'Art' }, 2, 3],
    ['Created,Ref|2024-01-01,7|2024-01-02,7|2024-01-03,8', { key: 'Ref' }, 2, 3],
  ])('%s with %j', (text, columns, failures, elapsed) => {
    expect(examine(lines(text), { columns })).toMatchObject({ failures, elapsed });
  });

  const EFFORT = csv('Date,Hours,Bugs', [
    [day(0), 40, 9],
    [day(7), 0, 0],
    [day(14), 10, 2],
    [day(21), 30, 1],
  ]);
  const columns = { effort: 'Hours' };

  test('effort is the clock in place of the calendar', () => {
    const { history, days } = read(EFFORT, { columns });
    expect(history).toEqual({ ...countsOf([9, 2, 1], [40, 50, 80]), unit: 'hour' });
    expect([days.to - days.from, days.isClock]).toEqual([27, false]);
  });

  test('with effort, a date chooses rows and a time is effort', () => {
    expect(read(EFFORT, { columns, since: day(7) }).history).toMatchObject({
      ends: [10, 40],
      counts: [2, 1],
    });
    expect(read(EFFORT, { columns, until: day(20) }).history).toMatchObject({
      ends: [40, 50],
      counts: [9, 2],
    });
    expect(examine(EFFORT, { columns, until: '50 h' })).toMatchObject({
      failures: 11,
      leftOut: { 'after-until': 1 },
    });
  });

  test('effort needs counts, and has the testers in it already', () => {
    expect(refusal('Created,Hours\n2024-01-01,3', { columns }).message).toContain('a row for each interval');
    expect(refusal(EFFORT, { columns, testers: 2 }).place).toEqual({ option: 'testers' });
  });
});

test('each week of two testers is two weeks of testing', () => {
  expect(examine(BUGS, { testers: 2, until: '2 weeks' })).toMatchObject({ failures: 6, elapsed: 28 });
  expect(refusal(BUGS, { testers: 0 }).message).toContain('above 0');
});

describe('fitExport', () => {
  const requests = [{ component: 'Cart' }, { component: 'iOS' }];

  test('fits nothing anew for the same content and options', () => {
    const first = fitted(BUGS, RELEASE, requests);
    expect(fitted(BUGS, structuredClone(RELEASE), structuredClone(requests))).toBe(first);
    expect(fitted(BUGS, {}, requests).fits[0].data.failures).toBe(3);
    expect(fitted(BUGS.replace('Search', 'Cart'), RELEASE, requests).fits[0].data.failures).toBe(2);
  });

  test('notices a change in a later file', () => {
    const count = (second) => fitExport(filesOf(BUGS, second), {}, [{}]).fits[0].data.failures;
    expect([count(`Key,Created\nS-8,${day(3)}`), count(`Key,Created\nS-7,${day(20)}`)]).toEqual([8, 7]);
  });

  test('requests that are alike share a fit', () => {
    const { fits } = fitted(BUGS, {}, [{ component: 'Cart' }, { since: undefined, component: 'Cart' }]);
    expect(fits[0]).toBe(fits[1]);
  });

  test("tells the declaration's error from one fit's", () => {
    const shared = fitted(BUGS, { only: [filter('Nothing', 'x')] }, requests);
    expect(shared.error).toBeInstanceOf(DataError);
    expect(shared.fits.every((fit) => fit === shared.error)).toBe(true);
    const own = fitted(BUGS, {}, [{ component: 'Cart' }, { component: 'Nothing' }]);
    expect([own.error, ...own.fits.map((fit) => fit instanceof DataError)]).toEqual([undefined, false, true]);
  });

  test('a fit may say what its declaration leaves open', () => {
    const { error, fits } = fitted('Created\n01/01/2024\n01/02/2024', {}, [{ dates: 'dayFirst' }]);
    expect([error, fits[0].data.history.end]).toEqual([undefined, 32]);
  });
});

test('columns and values are listed for completion, even while a column line is wrong', () => {
  expect(listColumns(filesOf(BUGS), { columns: { type: 'Res' } })).toEqual([
    { name: 'Key', role: 'key' },
    { name: 'Created', role: 'created' },
    { name: 'Component/s', role: 'component' },
    { name: 'Version' },
    { name: 'Resolution' },
  ]);
  expect(listValues(filesOf(BUGS), {}, 'resolution')).toEqual([
    { value: 'Fixed', rows: 4 },
    { value: 'DUPLICATE', rows: 1 },
  ]);
});

test('a line is spelt for a model and for a command line', () => {
  const line = { kind: 'except', ...filter('Fix Version/s', 'a "b"', 'c') } as const;
  expect(lineOf(line)).toBe('except "Fix Version/s" = "a \\"b\\"", "c"');
  expect(flagsOf(line)).toBe('--except "Fix Version/s=a \\"b\\"" --except "Fix Version/s=c"');
});

test('counts and accounts agree with a plain filter over the rows, however the export is split', () => {
  const bug = fc.record({
    day: fc.nat(40),
    components: fc.subarray(['a', 'b', 'c']),
    release: fc.constantFrom('1', '2'),
    type: fc.constantFrom('Bug', 'Bug', 'Story'),
  });
  const property = fc.property(
    fc.array(bug, { maxLength: 30 }),
    fc.nat(30),
    fc.nat(5),
    fc.nat(20),
    (more, cut, overlap, since) => {
      const bugs = [{ day: 0, components: ['a', 'b'], release: '1', type: 'Bug' }, ...more];
      const rows = bugs.map((one, i) => [
        `K-${i}`,
        day(one.day),
        one.components.join(';'),
        one.release,
        one.type,
      ]);
      const [first, second] = [rows.slice(0, cut + 1 + overlap), rows.slice(cut + 1)];
      const files = filesOf(
        csv('Key,Created,Component,Release,Type', first),
        csv(
          'Type,Release,Component,Created,Key',
          second.map((row) => row.toReversed()),
        ),
      );
      const selection = { only: [filter('Release', '1')], since: day(since), until: day(30) };
      const { readings } = readExport(files, selection, [{ component: ['a', 'b'] }, { unclaimed: true }]);

      const kept = bugs.filter(
        (one) => one.release === '1' && one.type === 'Bug' && one.day >= since && one.day <= 30,
      );
      const claimed = kept.filter(({ components }) => components.includes('a') || components.includes('b'));
      expect(readings.map(({ rows: account }) => account.kept)).toEqual([
        claimed.length,
        kept.length - claimed.length,
      ]);
      expect(readings[0].rows.read).toBe(first.length + second.length);
      const perDay = times(31 - since, (i) => claimed.filter((one) => one.day === since + i).length);
      const { ends, counts } = readings[0].history;
      expect(times(31 - since, (i) => counts[ends.indexOf(i + 1)] ?? 0)).toEqual(perDay);
    },
  );
  fc.assert(property, { seed: 11, numRuns: 200 });
});
