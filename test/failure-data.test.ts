import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { shippedRate } from '@rat/core';
import { loadModel } from '@rat/language';
import { fileHost } from '@rat/language/file-host';
import { describe, expect, test } from 'vitest';
import { ROOT } from './support/folders.js';

const TOMCAT = join(ROOT, '../shared/failure-data/tomcat5');
const EXAMPLE = join(ROOT, 'examples/from-failure-data');

const analyze = async (text, folder) => (await loadModel(text, { host: fileHost(folder) })).analyze();
const sum = (values) => values.reduce((a, b) => a + b);

describe.skipIf(!existsSync(TOMCAT))('Tomcat 5', () => {
  const MODULES = ['catalina', 'connector', 'jasper', 'servlets', 'webapps'];
  const modelOf = (modules) => `unit year
    ${modules.map((name) => `component ${name} { growth fit(data: "tomcat5_${name}.csv", unit: day) }`).join('\n')}
    failureRate <= 1/year`;

  test('goes from the files of its five modules to an optimal plan', async () => {
    const { model, outcome, fits } = await analyze(modelOf(MODULES), TOMCAT);
    expect(fits.map(({ failures }) => failures)).toEqual([272, 89, 74, 57, 65]);
    for (const { history } of fits) expect(history.end).toBeCloseTo(3287 / 365, 12);
    expect(outcome.status).toBe('optimal');

    const rates = model.sources.map(({ growth }) => shippedRate(growth));
    const times = outcome.plan.sources.map(({ testTime }) => testTime);
    expect(sum(rates.map((rate, i) => rate(times[i])))).toBeCloseTo(1, 8);

    // Every module is well past its peak, so handing each step of time to the one that gains most is optimal too.
    const step = 1e-4;
    const greedy = MODULES.map(() => 0);
    while (sum(rates.map((rate, i) => rate(greedy[i]))) > 1) {
      const gains = rates.map((rate, i) => rate(greedy[i]) - rate(greedy[i] + step));
      greedy[gains.indexOf(Math.max(...gains))] += step;
    }
    expect(sum(times)).toBeGreaterThan(1);
    times.forEach((time, i) => expect(time).toBeCloseTo(greedy[i], 3));
  });

  test('has a sixth module, with one bug, whose line gets the reason', async () => {
    const { diagnostics } = await analyze(modelOf([...MODULES, 'tester']), TOMCAT);
    expect(diagnostics.filter(({ severity }) => severity === 'error')).toMatchObject([
      { message: expect.stringContaining('Too few failures'), range: { start: { line: 6 } } },
    ]);
  });
});

test("the tutorial's figures are those of its example", async () => {
  const tutorial = readFileSync(join(ROOT, 'docs/tutorial-failure-data.md'), 'utf8');
  const text = readFileSync(join(EXAMPLE, 'release.rat'), 'utf8');
  const confident = await analyze(text, EXAMPLE);
  const plain = await analyze(text.replace('confidence 90%', ''), EXAMPLE);
  const weeks = ({ outcome }) => sum(outcome.plan.sources.map(({ testTime }) => testTime));
  expect(tutorial).toContain(confident.fits[2].description);
  expect(tutorial).toContain(`takes ${weeks(plain).toFixed(1)} weeks`);
  expect(tutorial).toContain(`about ${10 * Math.round(weeks(confident) / 10)} weeks`);
});
