import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isoDateOf } from '@rat/core';
import { draftModel, listReleases } from '@rat/fitting';
import { format, loadModel } from '@rat/language';
import { describe, expect, test } from 'vitest';
import { ROOT } from './support/folders.js';

const HISTORIES = join(ROOT, '../shared/real-histories');

/** The warnings that a draft is there to forestall. */
const FORESTALLED = ['rejected-bugs', 'unclaimed-bugs', 'late-start', 'unmatched-value', 'data-unit-assumed'];

/** Drafts a model, and checks that it is formatted and solves within its data's reach. */
async function drafted(content, options = {}, path = 'data/bugs.csv') {
  const bytes = Buffer.from(content);
  const text = draftModel([{ path, bytes }], options);
  expect(format(text).text).toBe(text);
  const analysis = (await loadModel(text, { host: { read: async () => bytes } })).analyze();
  expect(
    analysis.diagnostics.filter(({ severity, code }) => severity === 'error' || FORESTALLED.includes(code)),
  ).toEqual([]);
  expect(analysis.outcome.status).toBe('optimal');
  expect(analysis.outcome.plan.reach?.beyond ?? []).toEqual([]);
  const failures = analysis.model.sources.map(({ name, fit }) => [name, analysis.fits[fit.dataSet].failures]);
  return { ...analysis, text, failures: Object.fromEntries(failures) };
}

const day = (offset) => new Date(Date.UTC(2024, 0, 1 + offset)).toISOString().slice(0, 10);

/** Bugs that thin out, from the day `first` on. */
const bugsOf = (component, count, { first = 0, release = '2.0', resolution = 'Fixed' } = {}) =>
  Array.from({ length: count }, (_, i) =>
    [
      day(first + Math.floor((i * i) / 10)),
      `"${component.replaceAll('"', '""')}"`,
      release,
      resolution,
    ].join(),
  );
const exportOf = (...rows) => ['Created,Component,Affects Version/s,Resolution', ...rows.flat()].join('\n');

test('a draft names the large components of a release, without duplicates, and starts the day after', async () => {
  const content = exportOf(
    bugsOf('Cart', 1, { first: -200 }),
    bugsOf('Cart', 31),
    bugsOf('Cart', 5, { resolution: 'Duplicate' }),
    bugsOf('Cart', 40, { first: -100, release: '1.9' }),
    bugsOf('Search', 12, { first: 60, release: '2.0.1' }),
    bugsOf('Docs', 9),
    bugsOf('', 4),
  );
  const [newest] = listReleases([{ path: '', bytes: Buffer.from(content) }]);
  const { failures, model, text } = await drafted(content, { only: [newest.filter] });
  expect(failures).toEqual({ Cart: 31, Search: 12, others: 13 });
  expect(isoDateOf(model.calendar.start)).toBe(day(91));
  expect(text).toContain(`since "${day(0)}"`);
  expect(text).toContain(`component: "Search", since: "${day(60)}"`);
});

test('a draft tells of the quiet time between the last bug of a release and the end of the export', async () => {
  const content = exportOf(bugsOf('Cart', 21), bugsOf('Cart', 1, { first: 54, release: '2.1' }));
  const only = [{ column: 'Affects Version/s', values: ['2.0'] }];
  expect((await drafted(content, { only })).text).toMatch(
    new RegExp(`on ${day(40)}.*\n.*until "${day(54)}"`),
  );
  expect((await drafted(content)).text).not.toContain('until');
});

test('any name may be a component, even one that the draft would use itself', async () => {
  const names = [
    'others',
    'Product',
    'target',
    'bugs',
    'QA',
    'unclaimed',
    'Search "beta"',
    '決済',
    'a*',
    '2nd',
  ];
  const { failures } = await drafted(exportOf(...names.map((name) => bugsOf(name, 10)), bugsOf('small', 2)));
  expect(failures).toEqual({ ...Object.fromEntries(names.map((name) => [name, 10])), others2: 2 });
});

test('areas below another are not named beside it', async () => {
  const areas = ['Shop', 'Shop\\Cart', 'Shop\\Cart\\Coupons', 'Shop\\Search'];
  const { failures } = await drafted(exportOf(...areas.map((area) => bugsOf(area, 10))));
  expect(failures).toEqual({ 'Shop\\Cart': 20, 'Shop\\Search': 10, others: 10 });
});

test('components that are asked for are named, however small', async () => {
  const { failures } = await drafted(exportOf(bugsOf('Cart', 20), bugsOf('Docs', 3)), {
    component: ['Docs'],
  });
  expect(failures).toEqual({ Docs: 3, others: 20 });
});

test.each([
  ['a log with no unit', 'FT\n1\n3\n7\n20\n50', {}, 5],
  ['a log in hours, cut short', 'Gap (hours)\n1\n3\n7\n20\n50', { since: '2', until: 40 }, 3],
  ['a log with a unit', 'FT\n1\n3\n7\n20\n50', { unit: 'day', until: '3 weeks', testers: 2 }, 4],
  [
    'dated counts',
    `Week ending,Bugs\n${[9, 5, 3, 1].map((n, i) => `${day(7 * i)},${n}`).join('\n')}`,
    {},
    18,
  ],
  [
    'effort',
    `Date,Hours,Bugs\n${[9, 5, 3, 1].map((n, i) => `${day(7 * i)},30,${n}`).join('\n')}`,
    { columns: { effort: 'Hours' } },
    18,
  ],
  ['a day of bugs', 'Created\n2024-01-01 09:00\n2024-01-01 09:40\n2024-01-01 15:00', {}, 3],
  [
    'ambiguous dates',
    'Wann\n01/02/2024\n03/02/2024\n01/03/2024',
    { columns: { created: 'Wann' }, dates: 'dayFirst', until: 20 },
    2,
  ],
])('%s is one component', async (_, content, options, count) => {
  expect((await drafted(content, options)).failures).toEqual({ bugs: count });
});

describe.skipIf(!existsSync(HISTORIES))('real histories', () => {
  const projects = existsSync(HISTORIES)
    ? readdirSync(HISTORIES).filter((name) => name.endsWith('.csv'))
    : [];

  test.for(projects)(
    '%s solves as drafted, whole and for its largest release',
    { timeout: 120_000 },
    async (name) => {
      const bytes = readFileSync(join(HISTORIES, name));
      const largest = listReleases([{ path: name, bytes }]).reduce((a, b) => (b.bugs > a.bugs ? b : a));
      const isMixed = ({ diagnostics }) => diagnostics.some(({ code }) => code === 'mixed-releases');
      expect(isMixed(await drafted(bytes, {}, name))).toBe(true);
      expect(isMixed(await drafted(bytes, { only: [largest.filter] }, name))).toBe(false);
    },
  );

  test('kafka-0.9.rat has the counts that its comment states', async () => {
    const text = readFileSync(join(HISTORIES, 'kafka-0.9.rat'), 'utf8');
    const read = async (path) => readFileSync(join(HISTORIES, path));
    const { fits } = (await loadModel(text, { host: { read } })).analyze();
    expect(fits.map(({ failures }) => failures)).toEqual([25, 46, 18, 8, 58]);
    expect(fits.map(({ history }) => history.end)).toEqual(fits.map(() => 273 / 7));
  });
});
