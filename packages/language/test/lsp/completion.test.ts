import { FAMILY_NAMES, TIME_UNIT_NAMES } from '@rat/core';
import { describe, expect, test } from 'vitest';
import { parse } from '../../src/analysis/documents.js';
import { fixture } from './fixture.js';

const suggestions = (marked, snippets = true) => fixture(marked, undefined, { snippets }).suggestions();
const labels = async (marked) => (await suggestions(marked)).map(({ label }) => label);
const units = async (marked) =>
  (await suggestions(marked)).filter(({ kind }) => kind === 11).map(({ label }) => label);

async function accept(marked, label, snippets = true) {
  const item = (await suggestions(marked, snippets)).find((candidate) => candidate.label === label);
  return fixture(marked).edited([item.textEdit]);
}

const PARTS =
  'component a { failureRate = 1 }\ncomponent b { failureRate = 1 }\ncomponent "c d" { failureRate = 1 }\n';
const LIMITS = ['testTime', 'failureRate', 'mtbf', 'availability', 'reliability'];

describe('keywords', () => {
  test('at the top level, without those that are spent', async () => {
    expect(await labels('unit week\nminimize testTime\n¦')).toEqual([
      'import',
      'model',
      'param',
      'growth',
      'data',
      'component',
      'interaction',
      'application',
      ...LIMITS,
      'recovery',
      'confidence',
      'sweep',
      'start',
      'deadline',
      'closed',
      'workday',
      'team',
    ]);
  });

  test.each([
    [
      'component a { ¦ }',
      ['growth', 'coverage', 'cost', 'weight', 'recovery', ...LIMITS, 'ready', 'testers'],
    ],
    [
      'component cost {\n  growth G\n  co¦\n  weight cost\n}',
      ['coverage', 'cost', 'recovery', ...LIMITS, 'ready', 'testers'],
    ],
    ['application A {\n  ¦', ['uses', 'frequency', ...LIMITS]],
    ['component a {\n  growth G\napplication A {\n  fre¦', ['uses', 'frequency', ...LIMITS]],
    ['application A {\n  uses a,\n  failureRate <= 3;\n  ¦\n}', ['uses', 'frequency', ...LIMITS]],
    ['minimize ¦', ['testTime', 'failureRate', 'finish']],
    ['team T {\n  testers 2\n  ¦\n}', ['tests', 'workdays', 'closed']],
    ['team T { workdays mon to ¦ }', ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun']],
    [
      'data d {\n  since "2024-01-01"\n  ¦\n}',
      ['file', 'until', 'only', 'except', 'column', 'sheet', 'layout', 'dates', 'unit'],
    ],
    ['data d { dates ¦ }', ['dayFirst', 'monthFirst', 'yearFirst']],
    ['availability ¦', ['>=']],
    ['component a { testers ¦ }', ['<=']],
    ['sweep p ¦', ['from']],
    ['mtbf ¦', ['>=']],
    ['application A { failureRate ¦ }', ['<=']],
    ['component a { testTime ¦ }', ['<=', '>=', '=']],
  ])('in %j', async (marked, expected) => expect(await labels(marked)).toEqual(expected));

  test('come with a snippet, unless the client has none or the line goes on', async () => {
    expect(await accept('app¦', 'application')).toContain('application ${1:name} {\n\tuses $2');
    expect(await accept('app¦', 'application', false)).toBe('application');
    expect(await accept('ap¦p A { }', 'application')).toBe('application A { }');
    expect(await accept('minimize t¦', 'testTime')).toBe('minimize testTime');
  });

  test('whose snippets parse once they are filled in', async () => {
    const fills = { unit: 'week', growth: 'power(scale: 1)', testTime: '1', failureRate: '1', mtbf: '1' };
    for (const { label, textEdit } of await suggestions('¦')) {
      const text = textEdit.newText
        .replace(/\$\{\d[:|]([^,|}]*)[^}]*\}/g, '$1')
        .replace(/\$\d/g, fills[label] ?? 'x');
      expect(parse(text).problems, text).toEqual([]);
    }
  });
});

describe('names', () => {
  test.each([
    ['application A { uses ¦ }', ['a', 'b', 'c d']],
    ['application A { uses a, ¦', ['b', 'c d']],
    ['application A { uses ¦, "c d"\n uses b }', ['a']],
    ['application A { uses b, a¦ }', ['a', 'c d']],
    ['application B { uses a }\napplication A {\n uses b, ¦\n failureRate <= 1\n}', ['a', 'c d']],
    ['interaction a, ¦', ['a', 'b', 'c d']],
    ['team T { tests b, ¦ }', ['a', 'c d']],
  ])('components in %j', async (marked, expected) => expect(await labels(PARTS + marked)).toEqual(expected));

  test('components declared further down', async () => {
    expect(await labels(`application A {\n  uses ¦\n}\n${PARTS}`)).toEqual(['a', 'b', 'c d']);
  });

  test('are quoted where they must be, and replace an opened quote', async () => {
    for (const typed of ['c¦', '"c¦"', '"¦"', '"c¦']) {
      expect(await accept(`${PARTS}application A { uses ${typed}`, 'c d')).toBe(
        `${PARTS}application A { uses "c d"`,
      );
    }
  });

  const PARAMS =
    'param t = 2 days\nparam r = 3/day\nparam s = 90%\nparam bare = 1\nparam day1 = "2027-01-04"\n';
  test.each([
    ['testTime <= ¦', ['t', 'bare']],
    ['failureRate <= ¦', ['r', 'bare']],
    ['reliability >= ¦', ['s', 'bare']],
    ['reliability >= s over ¦', ['t', 'bare']],
    ['component a { growth pareto(rate: r, scale: ¦) }', ['t', 'bare']],
    ['testTime <= 2 * (¦', ['t', 'r', 's', 'bare', 'day1']],
    ['component a { growth exponential(rate: (1 + 2) / t, halfLife: t to ¦) }', ['t', 'bare']],
    ['start ¦', ['bare', 'day1']],
    ['deadline ¦', ['t', 'bare', 'day1']],
    ['recovery ¦', ['t', 'bare']],
    ['availability >= ¦', ['s', 'bare']],
    ['sweep ¦', ['t', 'r', 's', 'bare', 'day1']],
    ['param other = ¦', ['t', 'r', 's', 'bare', 'day1']],
  ])('params of the right dimension in %j', async (marked, expected) => {
    expect(await labels(PARAMS + marked)).toEqual(expected);
  });
});

describe('calls', () => {
  test('named growth models stand before the families, in a body only', async () => {
    const named = 'growth G = power(scale: 1, shape: 0.5)\n';
    expect(await labels(`${named}component a { growth ¦ }`)).toEqual(['G', ...FAMILY_NAMES, 'fit']);
    expect(await labels(`${named}growth H = ¦`)).toEqual([...FAMILY_NAMES, 'fit']);
  });

  test('a family brings its arguments, unless they are there', async () => {
    expect(await accept('growth G = pa¦', 'pareto')).toBe(
      'growth G = pareto(rate: $1, scale: $2, shape: $3)',
    );
    expect(await accept('growth G = ex¦', 'exponential')).toBe(
      'growth G = exponential(rate: $1, halfLife: $2 to $3)',
    );
    expect(await accept('growth G = pa¦(rate: 1)', 'pareto')).toBe('growth G = pareto(rate: 1)');
  });

  test.each([
    ['exponential(¦', ['rate', 'halfLife', 'faults', 'decay', 'elapsed']],
    ['exponential(rate: 1, ¦)', ['halfLife', 'decay', 'elapsed']],
    ['exponential(rate: (1 + 2) * 3, halfLife: 1 to 2, ¦)', ['elapsed']],
    ['exponential(¦, faults: 3, elapsed: 1)', ['halfLife', 'decay']],
    ['pareto(e0: 1, e¦', ['e1', 'e2', 'elapsed']],
    ['weibull(faults: 1 2, ¦', ['scale', 'shape', 'elapsed']],
    [
      'fit(data: "a.csv", until: 3, ¦)',
      ['component', 'since', 'testers', 'family', 'unit', 'sheet', 'layout', 'dates'],
    ],
    ['fit(data: "a.csv", dates: ¦)', ['dayFirst', 'monthFirst', 'yearFirst']],
    ['fit(family: "¦")', [...FAMILY_NAMES, 'best']],
    ['nonsense(¦)', []],
  ])('in %j', async (marked, expected) => expect(await labels(`growth G = ${marked}`)).toEqual(expected));
});

describe('units', () => {
  const TIMES = TIME_UNIT_NAMES.map((unit) => `${unit}s`);
  const RATES = [...TIME_UNIT_NAMES.map((unit) => `/${unit}`), 'FIT', 'per'];
  test.each([
    ['unit ¦', TIME_UNIT_NAMES],
    ['testTime <= 2 ¦', TIMES],
    ['testTime <= 1 w¦', TIME_UNIT_NAMES],
    ['failureRate <= 2 ¦', RATES],
    ['failureRate <= 2/¦', TIME_UNIT_NAMES],
    ['failureRate <= 2 per ¦', TIME_UNIT_NAMES],
    ['testTime <= 2 /¦', []],
    ['reliability >= 99% over 4 ¦', TIMES],
    ['component a { coverage 9 ¦', ['%']],
    ['component a { cost 2 ¦', []],
    ['growth G = gamma(decay: 2 ¦', RATES],
    ['growth G = gamma(decay: 2, shape: 2 ¦', []],
    ['param p = 1 day\nsweep p from 2 ¦', TIMES],
    ['param p = 2 ¦', [...TIMES, ...RATES, '%']],
    ['testTime <= 2\n¦', []],
  ])('in %j', async (marked, expected) => expect(await units(marked)).toEqual(expected));
});

describe('data paths', () => {
  test('are data files and folders', async () => {
    expect(await labels('growth G = fit(data: "¦")')).toEqual(['a.csv', 'b.XLSX', 'logs/']);
    expect(await labels('data d { file "x.csv", "¦" }')).toEqual(['a.csv', 'b.XLSX', 'logs/']);
    expect(await labels('data d { file "a.csv" } growth G = fit(data: ¦)')).toEqual(['d']);
    expect(await labels('import "¦"')).toEqual(['parts.rat', 'logs/']);
    expect(await labels('growth G = fit(sheet: "¦")')).toEqual([]);
  });

  test('replace what follows the last slash, and close an open quote', async () => {
    const done = 'growth G = fit(data: "logs/old log.tsv"';
    expect(await accept('growth G = fit(data: "logs/o¦x.csv"', 'old log.tsv')).toBe(done);
    expect(await accept('growth G = fit(data: "logs/¦', 'old log.tsv')).toBe(done);
  });
});

describe('from the data file', () => {
  const csv = `Key,Created,Component,Fix Version,Resolution
A-1,2024-01-02,Cart,2.0,Fixed
A-2,2024-01-09,Cart,2.0,Duplicate
A-3,2024-01-20,Web Shop,1.0,Fixed
A-4,2024-02-01,Cart,2.0,Fixed`;
  const host = { read: async () => new TextEncoder().encode(csv) };
  const COLUMNS = ['Key', 'Created', 'Component', 'Fix Version', 'Resolution'];
  const inBody = (line) => `data d {\n  file "a.csv"\n  ${line}\n}\n`;

  test.each([
    [inBody('only ¦'), COLUMNS],
    [inBody('column created = "¦"'), COLUMNS],
    [inBody('only "Fix Version" = "¦"'), ['2.0', '1.0']],
    [inBody('except Resolution = "Duplicate", ¦'), ['Fixed']],
    [inBody('only Nothing = "¦"'), []],
    [`${inBody('')}growth G = fit(data: d, component: ¦)`, ['Cart', 'Web Shop', 'unclaimed']],
    ['growth G = fit(component: ["Cart", "¦"], data: "a.csv")', ['Cart', 'Web Shop']],
  ])('in %j', async (marked, expected) => {
    expect((await fixture(marked, host).suggestions()).map(({ label }) => label)).toEqual(expected);
  });

  test('a value comes quoted, with its rows', async () => {
    const [first] = await fixture(inBody('only "Fix Version" = ¦'), host).suggestions();
    expect(first).toMatchObject({ detail: '3 rows', textEdit: { newText: '"2.0"' } });
  });
});

test.each([
  '// a ¦',
  '/* a ¦ */',
  '/* a ¦',
  'component ¦',
  'param na¦',
  'model "a¦"',
  'testTime <= 2¦',
  'unit week /¦',
])('nothing is suggested in %j', async (marked) => expect(await labels(PARTS + marked)).toEqual([]));
