import { describe, expect, test } from 'vitest';
import { loadModel } from '../src/index.js';
import { KEYWORDS } from '../src/syntax/places.js';
import { analyze, API, textAt } from './helpers.js';

async function modelOf(text) {
  const { model, diagnostics } = await loadModel(text);
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return model;
}

const WHOLE = `model "Shop" unit week
growth Proven = exponential(faults: 8, decay: 2 /day, elapsed: 84 h)
application "1-800 I" { testTime <= 14 d uses os, web frequency 3 mtbf >= 2 }
/**
 * The front end.
 */ // Rewritten.
component web { growth Proven coverage 90% cost 2 weight 1.5 testTime = 1 }
interaction web, os { failureRate = 0.01 }
reliability >= 99% over 1 day
component os { failureRate = 1e6 FIT }
minimize failureRate`;

test('every kind of statement is lowered, in the order of the file', async () => {
  const plain = { coverage: 0, cost: 1, weight: 1 };
  const application = { kind: 'application', index: 0 };
  expect(await modelOf(WHOLE)).toEqual({
    title: 'Shop',
    unit: 'week',
    goal: 'failureRate',
    sources: [
      {
        name: 'web',
        line: 7,
        doc: 'The front end.',
        coverage: 0.9,
        cost: 2,
        weight: 1.5,
        growth: { family: 'exponential', parameters: { faults: 8, decay: 14 }, elapsed: 0.5 },
      },
      { name: 'web × os', line: 8, between: [0, 2], growth: 0.01, ...plain },
      { name: 'os', line: 10, growth: expect.closeTo(0.168, 12), ...plain },
    ],
    applications: [{ name: '1-800 I', line: 3, uses: [2, 0], frequency: 3 }],
    limits: [
      { line: 3, scope: application, quantity: 'testTime', relation: '<=', bound: 2, writtenUnit: 'day' },
      {
        line: 3,
        scope: application,
        quantity: 'failureRate',
        relation: '<=',
        bound: 0.5,
        form: { kind: 'mtbf' },
      },
      { line: 7, scope: { kind: 'source', index: 0 }, quantity: 'testTime', relation: '=', bound: 1 },
      {
        line: 9,
        scope: { kind: 'system' },
        quantity: 'failureRate',
        relation: '<=',
        bound: expect.closeTo(-7 * Math.log(0.99), 12),
        form: { kind: 'reliability', over: 1 / 7 },
        writtenUnit: 'day',
      },
    ],
  });
});

test('the source map runs parallel to the model', async () => {
  const { sources, applications, limits } = (await loadModel(WHOLE)).sourceMap();
  expect(sources.map(({ nameRange }) => textAt(WHOLE, nameRange))).toEqual(['web', 'web, os', 'os']);
  expect(textAt(WHOLE, sources[2].range)).toBe('component os { failureRate = 1e6 FIT }');
  expect(textAt(WHOLE, applications[0].nameRange)).toBe('"1-800 I"');
  expect(limits.map((range) => textAt(WHOLE, range))).toEqual([
    'testTime <= 14 d',
    'mtbf >= 2',
    'testTime = 1',
    'reliability >= 99% over 1 day',
  ]);
});

const keywords = [...KEYWORDS].filter((name) => /^\w+$/.test(name));

test.each([...keywords, 'day', 'h', 'exponential', 'constructor', '__proto__', '認証', 'сервер', 'भुगतान'])(
  '%s can name anything',
  async (word) => {
    const model = await modelOf(`model ${word} unit day param ${word} = 2
    growth ${word} = exponential(rate: ${word}, decay: ${word})
    component ${word} { growth ${word} failureRate <= ${word} weight 1 }
    interaction ${word}, ${word} { growth ${word} }
    application ${word} { uses ${word} failureRate <= ${word}  }
    sweep ${word} from ${word} to 3 steps 4 log`);
    expect(model.sources[0]).toMatchObject({ name: word, growth: { parameters: { rate: 2 } } });
    expect(model.applications[0]).toMatchObject({ name: word, uses: [0] });
  },
);

test('a name is the same quoted or not, composed or not', async () => {
  const model =
    await modelOf(String.raw`component caf${'e\u0301'} { failureRate = 1 } component "a \"b\" c:\d" { failureRate = 1 }
    application A { uses "caf${'\u00E9'}", "a \"b\" c:\\d" failureRate <= 3 }`);
  expect(model.sources.map(({ name }) => name)).toEqual(['caf\u00E9', 'a "b" c:\\d']);
  expect(model.applications[0].uses).toEqual([0, 1]);
});

test.each([
  ['5', 5],
  ['.5', 0.5],
  ['2.5E+3', 2500],
  ['365/yr', 1],
  ['2 per h', 48],
  ['7 /weeks', 1],
  ['1e9 FIT', 24],
  ['365 /mo', 12],
  ['1/s', 86400],
  ['-0', 0],
])('the rate %s is %d a day', async (written, rate) => {
  expect((await modelOf(`unit days ${API} failureRate <= ${written}`)).limits[0].bound).toBe(rate);
});

test('with no unit line, results take the first unit named, or none', async () => {
  const united = await modelOf('param cap = 2 weeks component a { failureRate = 1/day } testTime <= cap');
  expect(united).toMatchObject({ unit: 'week', sources: [{ growth: 7 }] });
  expect((await modelOf(`${API} testTime <= 2`)).unit).toBeNull();
});

test.each([
  ['failureRate <= 1', 'testTime'],
  ['testTime <= 1', 'failureRate'],
  ['component b { failureRate = 1 testTime <= 1 } mtbf >= 1', 'testTime'],
])('with %s the goal is %s', async (limits, goal) => {
  expect((await modelOf(`${API} ${limits}`)).goal).toBe(goal);
});

describe('params', () => {
  const text = `unit day param target = 7 /week param alias = target param share = 50% param speed = 1
    component a { growth exponential(rate: 20, decay: speed) coverage share } failureRate <= alias
    sweep target from 1 to 2 /day steps 3 log`;

  test('keep their own unit, and take a dimension and a range from their uses', async () => {
    const { params, sweeps } = await loadModel(text);
    expect(params).toMatchObject([
      { name: 'target', value: 7, dimension: 'rate', unit: 'week', min: 0 },
      { name: 'share', value: 50, dimension: 'number', unit: '%', min: 0, max: 100 },
      { name: 'speed', value: 1, dimension: 'rate', unit: null },
    ]);
    expect(textAt(text, params[0].numberRange)).toBe('7');
    expect(sweeps).toEqual([{ param: 'target', from: 1, to: 14, steps: 3, log: true, line: 3 }]);
  });

  test('can be set in that unit, one analysis at a time', async () => {
    const loaded = await loadModel(text);
    const changed = loaded.analyze({ set: { target: 14, share: 0 } });
    expect(changed.outcome.plan.testTime).toBeCloseTo(Math.log(20 / 2), 9);
    expect(changed.params[0]).toMatchObject({ value: 14, written: 7 });
    expect(loaded.analyze().outcome.plan.testTime).toBeCloseTo(Math.log(10 / 1), 9);
  });

  test.each([
    [{ targte: 1 }, "Did you mean 'target'?"],
    [{ alias: 1 }, "takes its value from 'target'"],
    [{ share: 101 }, 'With share set to 101: Coverage must lie between 0% and 100%'],
    [{ speed: 0 }, 'must be above 0'],
    [{ target: NaN }, 'finite'],
  ])('refuse %j', async (set, words) => {
    const { model, diagnostics } = await analyze(text, { set });
    expect(model).toBeUndefined();
    expect(diagnostics).toMatchObject([
      { code: 'invalid-override', message: expect.stringContaining(words) },
    ]);
  });
});

test('an analysis is plain data', async () => {
  const analysis = await analyze(WHOLE);
  expect(analysis.outcome.status).toBe('infeasible');
  expect(JSON.parse(JSON.stringify(analysis))).toEqual(analysis);
});

test("a sweep may end at a bare param, whatever that param's other use", async () => {
  const text = `param p = 1 param n = 4 component a { failureRate = 1 cost n } testTime <= p sweep p from 1 to n steps n`;
  expect((await loadModel(text)).sweeps).toMatchObject([{ from: 1, to: 4, steps: 4 }]);
});
