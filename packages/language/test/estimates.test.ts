import { describe, expect, test } from 'vitest';
import { loadModel } from '../src/index.js';
import { analyze, applied, errorsOf } from './helpers.js';

const curve = (call, rest = 'failureRate <= 1') => `unit week component a { growth ${call} } ${rest}`;

describe('halfLife', () => {
  test('is the time in which the rate halves', async () => {
    const { outcome } = await analyze(curve('exponential(rate: 8, halfLife: 14 days)'));
    expect(outcome.plan.testTime).toBeCloseTo(3 * 2, 7);
  });

  test('goes with every family that has a decay', async () => {
    const { model } = await loadModel(curve('delayedS(faults: 8, halfLife: 2)'));
    expect(model.sources[0].growth).toMatchObject({ parameters: { faults: 8, decay: Math.LN2 / 2 } });
  });

  test.each([
    ['exponential(rate: 8, halflife: 1 week)', ['exponential(rate: 8, halfLife: 1 week)']],
    ['exponential(rate: 8, halving: 1 week)', ['exponential(rate: 8, halfLife: 1 week)']],
    ['exponential(rate: 8, decay: 1 week)', ['exponential(rate: 8, halfLife: 1 week)']],
    ['exponential(rate: 8, halfLife: 2/week)', ['exponential(rate: 8, decay: 2/week)']],
    ['exponential(rate: 8, halfLife: 1, decay: 1)', []],
    ['pareto(rate: 8, halfLife: 1 week, shape: 2)', []],
  ])('%s is one error, and no fix changes what was meant', async (call, fixed) => {
    const [error, ...others] = await errorsOf(curve(call));
    expect(others).toEqual([]);
    expect((error.fixes ?? []).map((fix) => applied(curve(call), fix))).toEqual(
      fixed.map((text) => curve(text)),
    );
  });
});

describe('a range', () => {
  test('is planned at its geometric mean, and a named growth model shares it', async () => {
    const { model } = await loadModel(`unit week growth G = exponential(rate: 2 to 8, halfLife: 7 days to 4)
      component a { growth G } component b { growth G } component c { failureRate = 0.01 to 1/day } failureRate <= 1`);
    const [a, b, c] = model.sources;
    expect(a.growth).toMatchObject({ parameters: { rate: 4, decay: Math.LN2 / 2 } });
    expect(a.estimate.ranges).toEqual([
      { input: 'rate', low: 2, high: 8, id: 0 },
      { input: 'halfLife', low: 1, high: 4, id: 1 },
    ]);
    expect(b.estimate).toEqual(a.estimate);
    expect(c).toMatchObject({
      growth: Math.sqrt(0.07),
      estimate: { ranges: [{ input: 'failureRate', id: 2 }] },
    });
  });

  test.each([
    ['rate: 8 to 2', 'low end to its high end'],
    ['rate: 0 to 2', 'must be above 0'],
    ['rate: 1 to 2 weeks', 'A rate belongs here'],
  ])('%s is one error', async (argument, words) => {
    expect(await errorsOf(curve(`exponential(${argument}, decay: 1)`))).toMatchObject([
      { message: expect.stringContaining(words) },
    ]);
  });

  test('warns where its bare end is not in the unit of the other', async () => {
    const text = (low) => curve(`exponential(rate: 8, halfLife: ${low} to 3 months)`);
    const [{ code, message, fixes }] = (await loadModel(text('1'))).diagnostics;
    expect([code, applied(text('1'), fixes[0])]).toEqual(['unit-guessed', text('1 month')]);
    expect(message).toContain('starts at 1 week');
  });

  test('gives even odds, with a fix that plans for better ones', async () => {
    const text = curve('exponential(rate: 5 to 20, decay: 1)');
    const { outcome, diagnostics } = await analyze(text);
    expect(outcome.plan.chance).toBeCloseTo(0.5, 1);
    expect(diagnostics).toMatchObject([{ code: 'low-chance', severity: 'info' }]);

    // The 90th percentile of the rate is 10 · 2^(1.2816 / 1.6449).
    const confident = await analyze(applied(text, diagnostics[0].fixes[0]));
    expect(confident.diagnostics).toEqual([]);
    expect(confident.outcome.plan.testTime).toBeCloseTo(Math.log(10) + (Math.LN2 * 1.2816) / 1.6449, 1);
  });
});

describe('availability', () => {
  const shop = (rest) => `unit day recovery 1 h
    component api { growth exponential(rate: 10, decay: 1) coverage 50% }
    component db { failureRate = 0.012 recovery 30 min }
    application Shop { uses api, db availability >= 99.9% }
    ${rest}`;
  const downtime = (days) => (0.5 * 10 * Math.exp(-days)) / 24 + 0.012 / 48;

  test('is 1 / (1 + Σ (1 − coverage) · rate · recovery)', async () => {
    const { outcome } = await analyze(shop(''));
    expect(1 / (1 + downtime(outcome.plan.testTime))).toBeCloseTo(0.999, 9);
  });

  test('is explained and mended in its own form', async () => {
    // 1 / (1 + downtime(4)) = 0.995951
    const text = shop('testTime <= 4 minimize testTime');
    const [{ message, fixes }] = (await analyze(text)).diagnostics;
    expect(message).toMatch(/^Shop cannot get its availability above 99.595% within the budget of 4 days/);
    expect(applied(text, fixes[0])).toBe(text.replace('99.9%', '99.595%'));
  });

  test('has a floor in the constant rates', async () => {
    // 1 / (1 + 0.012 / 48) = 0.99975006
    const text = shop('').replace('99.9%', '99.99%');
    const [{ message, fixes }] = (await analyze(text)).diagnostics;
    expect(message).toContain('the constant rate of db (line 3) alone puts it at 99.975');
    expect((await analyze(applied(text, fixes[0]))).outcome.status).toBe('optimal');
  });

  test('needs a recovery time for each of its sources', async () => {
    const text = shop('component other { failureRate = 1 }').replace('recovery 1 h', '');
    expect(await errorsOf(text)).toMatchObject([
      { code: 'missing-recovery', message: expect.stringContaining("'api' does not say") },
    ]);
  });
});

test('a limit remembers the unit in which it was written', async () => {
  const { model } = await loadModel(
    curve(
      'exponential(rate: 8, decay: 1)',
      'failureRate <= 1/month failureRate <= 9e6 FIT mtbf >= 3 * 2 days failureRate <= 1',
    ),
  );
  expect(model.limits.map(({ writtenUnit }) => writtenUnit)).toEqual(['month', 'FIT', 'day', undefined]);
});

test('a confidence that does not fit the deadline offers a later one, more testers, less of it, and an easier target', async () => {
  // The median takes ln 10 = 2.3 tester-weeks and 90% takes 2.84, but 13 working days are 2.6.
  const text = `unit week component a { growth exponential(rate: 5 to 20, decay: 1) testers <= 2 } failureRate <= 1
    start "2027-01-04" deadline "2027-01-20" team QA { testers 1 } confidence 90%`;
  const [{ code, message, fixes }] = (await analyze(text)).diagnostics;
  expect(code).toBe('unconfident');
  expect(message).toMatch(/Testing until 2027-01-2\d would give 90%/);
  expect(fixes).toHaveLength(4);
  for (const fix of fixes) expect((await analyze(applied(text, fix))).outcome.status).toBe('optimal');
});

test('a range whose unit stands only at its end is mended by giving that unit to its start', async () => {
  const text =
    'unit week component a { growth exponential(rate: 4, halfLife: 4 to 9 days) } failureRate <= 1';
  const [{ fixes }] = (await analyze(text)).diagnostics;
  expect(fixes.map((fix) => applied(text, fix))).toEqual([text.replace('4 to', '4 days to')]);
});
