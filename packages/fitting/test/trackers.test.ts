/** One simulated project, as each kind of tracker would export it. */
import { describe, expect, test } from 'vitest';
import { draftModel, listComponents, listReleases } from '../src/index.js';
import { csv, day, examine, filesOf, filter, fitted, fixed, times } from './exports.js';

/** Of 20 issues, 2 are features, 2 are duplicates and 16 are bugs. */
const ISSUES = times(20, (i) => ({
  number: i + 1,
  created: day(2 * i),
  isFeature: i % 10 === 3,
  isDuplicate: i % 10 === 7,
  component: i % 2 ? 'cart' : 'search',
}));
type Issue = (typeof ISSUES)[number];

const table = (header: string, cells: (issue: Issue) => unknown[], issues = ISSUES) =>
  csv(header, issues.map(cells));
const records = (record: (issue: Issue) => object) => JSON.stringify(ISSUES.map(record));
const componentsOf = (content: string) => listComponents(filesOf(content)).map(({ name }) => name);

/** The count once the first fix of each warning is taken, which must leave no warning. */
function settled(content: string): number {
  const options = examine(content).warnings.reduce((before, { fixes }) => fixed(before, fixes[0]), {});
  const { failures, codes } = examine(content, options);
  expect(codes).toEqual([]);
  return failures;
}

describe('other work', () => {
  test.each([
    ['Severity', '2 - Major', '5 - Enhancement'],
    ['Priority', 'Major', 'Enhancement'],
    ['Category', 'Bug report', 'Feature request'],
    ['Ticket Type', 'Defect', 'Task'],
    ['kind', 'bug', 'proposal'],
    ['Labels', 'bug::ux', 'feature::addition'],
    ['Labels', 'bug', 'feat'],
  ])('is left out with a warning where %s has %s and %s', (header, bug, other) => {
    const content = table(`Created,${header}`, (it) => [it.created, it.isFeature ? other : bug]);
    expect(examine(content)).toMatchObject({ failures: 18, codes: ['rows-left-out'] });
    expect(settled(content)).toBe(18);
    expect(examine(content, { only: [filter(header, bug, other)] }).failures).toBe(20);
  });

  test("is not told by a parent's type, nor by another column where the type is known", () => {
    const cells = (it: Issue) => [it.created, 'Bug', it.isFeature ? 'Task' : 'Bug'];
    for (const header of ['Created,Note,Parent kind', 'Created,Issue Type,Found by'])
      expect(examine(table(header, cells))).toMatchObject({ failures: 20, codes: [] });
  });

  test('the fix for unlabelled rows keeps every label of a bug', () => {
    const label = (it: Issue) => (it.isFeature ? 'ui' : it.number % 2 ? 'bug::ux' : 'bug::functional');
    expect(settled(table('Created,Labels', (it) => [it.created, label(it)]))).toBe(18);
  });

  test('is in doubt where "Issue" stands beside "Bug"', () => {
    const content = table('Created Date,Work Item Type', (it) => [
      it.created,
      it.isFeature ? 'Issue' : 'Bug',
    ]);
    expect(examine(content)).toMatchObject({ failures: 20, codes: ['rows-in-doubt'] });
    expect(settled(content)).toBe(18);
  });

  test("gh's search marks pull requests", () => {
    const content = records((it) => ({ createdAt: it.created, isPullRequest: it.isFeature }));
    expect(examine(content).leftOut).toEqual({ 'pull-request': 2 });
  });
});

describe('duplicates', () => {
  test.each([
    ['Status', 'Fixed', 'RESOLVED DUPLICATE'],
    ['Status', 'Fixed', 'Duplicate of #12'],
    ['Status', "Won't fix", "Won't fix (Not reproducible)"],
    ['Labels', 'ui', '[Status] Duplicate'],
    ['Labels', 'ui', 'cannot-reproduce'],
    ['Counts as failure', 'yes', 'no'],
    ['is_pull_request', 'False', 'True'],
    ['Outcome', 'Fixed', 'Duplicate'],
    ['Duplicate of', '', 'ENG-1'],
  ])('are told of where %s has %j and %j', (header, plain, duplicate) => {
    const content = table(`Created,${header}`, (it) => [it.created, it.isDuplicate ? duplicate : plain]);
    expect(examine(content)).toMatchObject({ failures: 20, codes: ['rejected-bugs'] });
    expect(settled(content)).toBe(18);
  });

  test('are told of once where two columns mark them', () => {
    const content = records((it) => ({
      creation_time: it.created,
      resolution: it.isDuplicate ? 'DUPLICATE' : 'FIXED',
      dupe_of: it.isDuplicate ? 1 : null,
    }));
    expect(examine(content).codes).toEqual(['rejected-bugs']);
  });

  test("are found among GitLab's links", () => {
    const original = (it: Issue) => (it.isDuplicate ? 'https://example.com/issues/1' : null);
    expect(
      settled(
        records((it) => ({ created_at: it.created, _links: { closed_as_duplicate_of: original(it) } })),
      ),
    ).toBe(18);
  });
});

test.each(['customFields', 'custom_fields'])('%s are columns', (key) => {
  const content = records((it) => ({
    created: it.created,
    [key]: [
      { name: 'Type', value: { name: it.isFeature ? 'Feature' : 'Bug' } },
      { name: 'State', value: it.isDuplicate ? 'Duplicate' : 'Fixed' },
      { name: 'Subsystem', value: [{ name: it.component }] },
      { name: 'Date found', value: null },
    ],
  }));
  expect(settled(content)).toBe(16);
  expect(componentsOf(content)).toEqual(['search', 'cart']);
});

test.each([
  (name) => `[{'id': '1', 'name': '${name}', 'description': 'a, b'}]`,
  (name) => `[<JIRA Component: name='${name}', id='1'>]`,
])('JSON that a script made a table of is read: %#', (list) => {
  const content = table(
    'fields.created,fields.issuetype.name,fields.resolution.name,fields.components',
    (it) => [
      it.created,
      it.isFeature ? 'Story' : 'Bug',
      it.isDuplicate ? 'Duplicate' : '',
      `"${list(it.component)}"`,
    ],
  );
  expect(settled(content)).toBe(16);
  expect(componentsOf(content)).toEqual(['search', 'cart']);
});

test.each([
  ['German', (d, m) => `${m}.${d}.2024`, (d, m) => `${m}/${d}/2024`],
  [
    'English',
    (d, m) => `${m}-${'JanFebMarAprMayJunJulAugSepOctNovDec'.slice(3 * d - 3, 3 * d)}-24`,
    (d, m) => `${d}/${m}/2024`,
  ],
])(
  'dates that a spreadsheet in %s half converted and saved as text are swapped back',
  (_, converted, typed) => {
    const content = table('Key,Created', (it) => {
      const [, month, date] = it.created.split('-').map(Number);
      return [it.number, (date <= 12 ? converted : typed)(date, month)];
    });
    expect(examine(content)).toMatchObject({ elapsed: 39, codes: ['rows-in-doubt'] });
    expect(settled(content)).toBe(20);
  },
);

describe('repeated keys', () => {
  const overlapping = [...ISSUES, ...ISSUES.slice(0, 3)];

  test.each([
    ['Work item key,Work type,Created,Affects versions', 'Bug'],
    ['Vorgangsschlüssel,Vorgangstyp,Erstellt,betrifft Version(en)', 'Fehler'],
    ['Clé de ticket,Type de ticket,Création,Affecte la/les version(s)', 'Bogue'],
  ])('count once under %s', (header, bug) => {
    const content = table(header, (it) => [`S-${it.number}`, bug, it.created, '2.0'], overlapping);
    expect(examine(content)).toMatchObject({ failures: 20, codes: [] });
    expect(listReleases(filesOf(content))).toMatchObject([{ name: '2.0', bugs: 20 }]);
  });

  test('are a question in a column of an unknown name', () => {
    const content = table('Ticket,Created', (it) => [`T-${it.number}`, it.created], overlapping);
    expect(examine(content)).toMatchObject({ failures: 23, codes: ['rows-in-doubt'] });
    expect(settled(content)).toBe(20);
  });

  test('are not seen in a column whose values come on several dates', () => {
    expect(examine(table('Case,Created', (it) => [`TC-${it.number % 15}`, it.created])).codes).toEqual([]);
  });
});

describe('pages', () => {
  const issues = ISSUES.map((it) => ({ key: `S-${it.number}`, created: it.created }));
  const [first, second] = [issues.slice(0, 12), issues.slice(12)];
  const graph = (connection: object) => ({ data: { repository: { issues: connection } } });
  const codesOf = (...files: unknown[]) => examine(files.map((file) => JSON.stringify(file))).codes;

  test.each([
    ['Jira Cloud', (issues, isLast) => ({ issues, isLast })],
    ['GraphQL', (nodes, isLast) => graph({ nodes, pageInfo: { hasNextPage: !isLast } })],
    ['GraphQL with a total', (nodes) => graph({ nodes, totalCount: 20 })],
    ['Bugzilla', (bugs) => ({ bugs, total_matches: 20 })],
  ])('of %s are cut short without the last', (_, page) => {
    expect(codesOf(page(first, false))).toEqual(['export-cut-short']);
    expect(codesOf([page(first, false), page(second, true)])).toEqual([]);
    expect(codesOf(page(second, true), page(first, false))).toEqual([]);
  });

  test.each([
    { errorMessages: ['Too many requests'], errors: {} },
    { message: 'Too many requests', documentation_url: '' },
  ])('among which is %j are refused', (error) => {
    expect(() => codesOf([{ issues: first }, error])).toThrow('not a list of records: "Too many requests"');
  });

  test('that overlap do not make up the total', () => {
    const pages = [first, issues.slice(8, 16)].map((some) => ({ total: 20, issues: some }));
    expect(codesOf(pages)).toEqual(['export-cut-short']);
  });
});

describe('text', () => {
  const part = (issues = ISSUES) =>
    table('Key,Created,Component', (it) => [`S-${it.number}`, it.created, it.component], issues);
  const [first, second] = [part(ISSUES.slice(0, 12)), part(ISSUES.slice(12))];

  test.each([
    ['separated by carets', part().replaceAll(',', '^')],
    ["joined by Windows's copy", `${first}\n${second}\n\x1a`],
    ...['sep=,', '#TYPE Selected.Bug', '==> bugs.csv <=='].map((line) => [
      `whose parts begin with ${line}`,
      [line, first, line, second].join('\n'),
    ]),
    ['as psql prints it', part().replaceAll(',', ' | ').replace('\n', '\n----+----+----\n')],
    ['joined with no line end between', first + second],
    ['joined with only a byte-order mark between', `\ufeff${first}\ufeff${second}`],
    ['joined to a header that ends as the first does', `${first}\n${second.replace(/^/gm, 'Note,')}`],
    ["above a report's title and imprint", `${part()}\n\nBugs\nAll rights reserved.\nShop`],
  ])('%s has every row', (_, content) => {
    expect(examine(content, { component: 'cart' })).toMatchObject({ failures: 10, elapsed: 39 });
  });

  test.each([
    'Wed Jan 03 2024 15:05:00 GMT+0100 (Central European Standard Time)',
    '2024-01-03T15:05:00+01:00[Europe/Paris]',
    '2024-01-03 14:05:00 HKT',
    '03-JAN-24 02.05.00.000000 PM',
    '3.1.2024 klo 14.05.00',
    '2024/1/3 下午2:05',
    '2024. 1. 3. 오후 2:05:00',
    '03/янв/24 14:05',
    `/Date(${Date.UTC(2024, 0, 3, 14, 5)})/`,
  ])('%s is five past two', (cell) => {
    const { span } = examine(`Key,Created\nS-1,${cell}\nS-2,2024-01-03 14:30`);
    expect(span.from).toBe(Date.UTC(2024, 0, 3, 14, 5));
  });

  // The bytes are iconv's.
  test.each([
    ['GBK', ['b9baceefb3b5', 'cbd1cbf7'], ['购物车', '搜索']],
    ['Big5', ['c1caaaaba8ae', 'b76ab44d'], ['購物車', '搜尋']],
  ])('two words are enough to tell %s', (_, cells, names) => {
    const rows = cells.map((hex, i) => [day(i), Buffer.from(hex, 'hex').toString('latin1')]);
    const bytes = Buffer.from(csv('Created,Component', rows), 'latin1');
    for (const component of names) expect(examine(bytes, { component }).failures).toBe(1);
  });
});

describe('components', () => {
  test.each(['C-bug', '🐛 Bug Report', '[Type] Bug', 'needs triage', 'stale'])('%s is not one', (label) => {
    const content = records((it) => ({ createdAt: it.created, labels: [label, it.component] }));
    expect(componentsOf(content)).toEqual(['cart', 'search']);
  });

  test('are in Category where the column of tags is empty', () => {
    const content = table('Created,Tags,Category', (it) => [it.created, '', it.component]);
    expect(componentsOf(content)).toEqual(['cart', 'search']);
  });

  const exportOf = (bugs: Record<string, number>) =>
    csv(
      'Created,Component',
      Object.entries(bugs).flatMap(([name, count]) => times(count, (i) => [day(i), name])),
    );

  test.each([
    ['spring-boot', 9, { whole: ['partial-match'], withRest: [] }],
    ['spring karaf', 2, { whole: ['partial-match'], withRest: [] }],
    ['spring karaf', 3, { whole: ['partial-match'], withRest: ['partial-match'] }],
  ])('beside 20 bugs of spring, %s with %i', (cell, rows, expected) => {
    const content = exportOf({ spring: 20, [cell]: rows });
    const codesWith = (...others) =>
      fitted(content, {}, [{ component: 'spring' }, ...others]).fits[0].data.dataWarnings.map(
        ({ code }) => code,
      );
    expect({ whole: codesWith(), withRest: codesWith({ unclaimed: true }) }).toEqual(expected);
  });

  const named = (bugs: Record<string, number>) =>
    [...draftModel(filesOf(exportOf(bugs))).matchAll(/component: ("[^"]*"|unclaimed)/g)].map(
      ([, name]) => name,
    );

  test('a draft names a thin one only for want of two larger', () => {
    expect(named({ a: 21, b: 20, c: 19 })).toEqual(['"a"', '"b"', 'unclaimed']);
    expect(named({ a: 21, b: 10, c: 9 })).toEqual(['"a"', '"b"', 'unclaimed']);
  });

  test('a draft names the areas of the first level that has several', () => {
    expect(named({ Shop: 30, 'Shop\\Web': 30, 'Shop\\Web\\Cart': 21, 'Shop\\Web\\Search': 20 })).toEqual([
      String.raw`"Shop\\Web\\Cart"`,
      String.raw`"Shop\\Web\\Search"`,
      'unclaimed',
    ]);
  });
});
