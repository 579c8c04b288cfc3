import { describe, expect, test } from 'vitest';
import { listReleases } from '../src/index.js';
import { csv, day, examine, filesOf, filter, fitted, fixed, times } from './exports.js';

/** The one warning on a file, and what is read once its first fix is applied. */
function mend(content, code, options = {}) {
  const { codes, warnings } = examine(content, options);
  expect(codes).toEqual([code]);
  const after = examine(content, fixed(options, warnings[0].fixes[0]));
  expect(after.codes).toEqual([]);
  return { ...after, message: warnings[0].message };
}

describe('releases', () => {
  const VERSIONS = ['1.9', '2.0-beta', '2.0.1', '2.1'];
  const MIXED = csv('Created,Affects Version/s', [
    [day(-300), '2.1'],
    ...times(100, (i) => [day(i), VERSIONS[Math.floor(i / 25)]]),
  ]);

  test('are listed newest first, with their patches, from when their bugs come in earnest', () => {
    const releases = listReleases(filesOf(MIXED));
    expect(releases.map(({ name, bugs, filter }) => [name, bugs, filter.values])).toEqual([
      ['2.1', 26, ['2.1']],
      ['2.0', 50, ['2.0-*', '2.0.*']],
      ['1.9', 25, ['1.9']],
    ]);
    expect(releases[0].days.to - releases[0].days.from).toBe(24);
  });

  test('that are mixed give a warning, whose fix keeps the newest', () => {
    expect(mend(MIXED.replace(day(-300), day(-30)), 'mixed-releases')).toMatchObject({
      failures: 25,
      elapsed: 25,
    });
  });

  test('are not mixed where the dates leave one', () => {
    expect(examine(MIXED, { since: day(25), until: day(74) }).codes).toEqual([]);
  });
});

describe('a late first bug', () => {
  const LATE = csv('Created,Component', [
    ...times(50, (i) => [day(2 * i), 'old']),
    ...times(20, (i) => [day(60 + i), 'new']),
    [day(70), 'rare'],
  ]);

  test('gives a warning, whose fix starts the clock on its day', () => {
    expect(mend(LATE, 'late-start', { component: 'new' })).toMatchObject({ failures: 20, elapsed: 39 });
  });

  test('may be chance where there are few', () =>
    expect(examine(LATE, { component: 'rare' }).codes).toEqual([]));
});

test.each([
  ['Resolution', 'Fixed', 'Duplicate'],
  ['resolution', "Won't Fix", 'WORKSFORME'],
  ['Status', 'Closed', 'Rejected'],
  ['stateReason', 'COMPLETED', 'NOT_PLANNED'],
  ['Labels', 'bug', 'bug;status: duplicate'],
  ['Is duplicate', 'no', 'yes'],
  ['Valid?', '1', '0'],
])('rejected bugs are told by %s', (column, good, bad) => {
  const text = csv(`Created,${column}`, [
    [day(0), good],
    [day(0), bad],
    [day(1), bad],
    [day(1), good],
  ]);
  expect(mend(text, 'rejected-bugs')).toMatchObject({
    failures: 2,
    message: expect.stringContaining('2 rows'),
  });
});

test('duplicates that only asks for are no mistake', () => {
  const text = csv('Created,Resolution', [[day(0), 'Duplicate']]);
  expect(examine(text, { only: [filter('Resolution', 'dup*')] }).codes).toEqual([]);
});

test.each([
  [2, [{ component: 'a' }], false],
  [3, [{ component: 'a' }], true],
  [3, [{ component: 'a' }, { unclaimed: true }], false],
  [3, [{ component: 'a' }, {}], false],
])('%i bugs in 20 with no component, under %j', (count, requests, isWarned) => {
  const text = csv(
    'Created,Component',
    times(20, (i) => [day(i), i < count ? '' : 'a']),
  );
  const warnings = fitted(text, {}, requests).warnings.map(({ code, fixes }) => [code, fixes[0].edits]);
  expect(warnings).toEqual(isWarned ? [['unclaimed-bugs', [{ kind: 'unclaimed' }]]] : []);
});

describe('what counts as a bug', () => {
  const withSecond = (header, bug, other) =>
    csv(`Created,${header}`, [
      [day(0), bug],
      [day(1), other],
      [day(2), bug],
    ]);

  test.each([
    ['Labels', 'type::bug', 'type::feature'],
    ['Labels', 'kind/bug', 'kind/cleanup'],
    ['Labels', 'C-bug', 'C-feature-request'],
    ['Labels', '🐛 bug', '✨ enhancement'],
    ['Labels', 'Bug :beetle:', ':bulb: Feature Request'],
    ['Labels', 'bug', 'not-a-bug'],
    ['Labels', 'bug', 'bug;Not a bug'],
    ['Type,Labels', 'ISSUE,bug', 'ISSUE,[Type] Question'],
    ['Type,Labels', 'Bug,', 'Bug,notabug'],
    ['bug_severity', 'major', 'enhancement'],
  ])('%s: %s is one, and %s is left out by a guess', (header, bug, other) => {
    const text = withSecond(header, bug, other);
    expect(examine(text).leftOut).toEqual({ 'not-a-bug': 1 });
    expect(mend(text, 'rows-left-out').failures).toBe(2);
  });

  test.each([
    ['Issue Type', 'Bug', 'Tech debt'],
    ['Labels', 'bug', 'area: ui'],
  ])('%s: beside %s, %s is counted by a guess', (header, bug, other) => {
    const text = withSecond(header, bug, other);
    expect(examine(text).failures).toBe(3);
    expect(mend(text, 'rows-in-doubt').failures).toBe(2);
  });

  test('a type needs no guess, and only overrules it', () => {
    const text = withSecond('Issue Type', 'Bug', 'Task');
    expect(examine(text)).toMatchObject({ failures: 2, codes: [] });
    expect(examine(text, { only: [filter('issue type', 'Bug', 'Task')] })).toMatchObject({
      failures: 3,
      codes: [],
    });
    expect(examine(withSecond('Type', 'issue', 'issue'))).toMatchObject({ failures: 3, codes: [] });
  });
});

describe('components in a cell', () => {
  const of = (component, ...cells) =>
    examine(
      csv(
        'Created,Area Path',
        cells.map((cell, i) => [day(i), `"${cell}"`]),
      ),
      { component },
    );

  test('an area takes in those below it', () => {
    expect(of('shop\\cart', 'Shop\\Cart', 'Shop\\Cart\\Coupons', 'Shop\\Carts', 'Shop')).toMatchObject({
      failures: 2,
      codes: [],
    });
  });

  test.each(['ui api', 'ui/api', 'api + ui', 'web > UI'])('%s is not taken for ui, but told of', (cell) => {
    const { failures, warnings } = of('ui', 'ui', cell, 'build', 'ui, api');
    expect([failures, warnings.map(({ code }) => code)]).toEqual([2, ['partial-match']]);
    expect(warnings[0].message).toContain(`within "${cell}", in 1 row`);
  });

  test.each(['ui; api', 'api|ui', "['api', 'ui']", '[api, ui]', '{ui,api}', 'api\r\nui'])(
    '%j has ui',
    (cell) => {
      expect(of('ui', cell, 'api')).toMatchObject({ failures: 1, codes: [] });
    },
  );

  test('a cell that another fit takes is not told of', () => {
    const text = csv('Created,Component', [
      [day(0), 'ui'],
      [day(1), 'ui kit'],
    ]);
    expect(
      fitted(text, {}, [{ component: 'ui' }, { component: 'ui kit' }]).fits[0].data.dataWarnings,
    ).toEqual([]);
  });
});

test('exactly 1,000 rows may be cut short, unless a shorter part follows', () => {
  const page = (from, rows) =>
    csv(
      'Key,Created',
      times(rows, (i) => [`S-${from + i}`, day(i % 9)]),
    );
  const isWarned = (...pages) => examine(pages).codes.includes('export-cut-short');
  expect([isWarned(page(0, 1000)), isWarned(page(0, 1000), page(1000, 1000))]).toEqual([true, true]);
  expect([isWarned(page(0, 999)), isWarned(page(0, 1000), page(1000, 3))]).toEqual([false, false]);
});
