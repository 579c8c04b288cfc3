import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isoDateOf, shippedRate } from '@rat/core';
import { loadModel } from '@rat/language';
import { fileHost } from '@rat/language/file-host';
import { describe, expect, test } from 'vitest';
import { ROOT } from './support/folders.js';
import { rat } from './support/rat.js';

const TOMCAT = join(ROOT, '../shared/failure-data/tomcat5');
const EXAMPLE = join(ROOT, 'examples/from-failure-data');

const analyze = async (text, folder) => (await loadModel(text, { host: fileHost(folder) })).analyze();
const sum = (values) => values.reduce((a, b) => a + b);

describe.skipIf(!existsSync(TOMCAT))('Tomcat 5', () => {
  const MODULES = ['catalina', 'connector', 'jasper', 'servlets', 'webapps'];
  const modelOf = (modules, family = '') => `unit year
    ${modules.map((name) => `component ${name} { growth fit(data: "tomcat5_${name}.csv", unit: day${family}) }`).join('\n')}
    failureRate <= 1/year`;

  test('goes from the files of its five modules to an optimal plan', async () => {
    const { model, outcome, fits } = await analyze(modelOf(MODULES, ', family: best'), TOMCAT);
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
    const { diagnostics } = await analyze(modelOf([...MODULES, 'tester'], ', family: best'), TOMCAT);
    expect(diagnostics.filter(({ severity }) => severity === 'error')).toMatchObject([
      { message: expect.stringContaining('Too few failures'), range: { start: { line: 6 } } },
    ]);
  });

  test('on the forecast, that module gets a warning and a plan', async () => {
    const { diagnostics, outcome } = await analyze(modelOf([...MODULES, 'tester']), TOMCAT);
    expect(outcome.status).toBe('optimal');
    expect(diagnostics.filter(({ code }) => code === 'thin-data')).toMatchObject([
      { severity: 'warning', range: { start: { line: 6 } } },
    ]);
  });
});

describe('the tutorial', () => {
  const tutorial = readFileSync(join(ROOT, 'docs/tutorial-failure-data.md'), 'utf8');

  test("has its example's dates and odds", async () => {
    const text = readFileSync(join(EXAMPLE, 'release.rat'), 'utf8');
    const planWith = async (line) =>
      (await analyze(text.replace('confidence 80%', line), EXAMPLE)).outcome.plan;
    const [plain, confident, cautious] = await Promise.all(
      ['', 'confidence 80%', 'confidence 90%'].map(planWith),
    );
    const endOf = ({ schedule }) =>
      new Date(isoDateOf(schedule.finish)).toUTCString().slice(5, 16).replace(/^0/, '');
    expect(tutorial).toContain(`This plan ends on ${endOf(plain)}`);
    expect(tutorial).toContain(`is only ${Math.round(100 * plain.chance)}%`);
    expect(tutorial).toContain(`testing ends on ${endOf(confident)}`);
    expect(cautious.reach.beyond).toEqual([4]);
    expect(tutorial).toContain(`${Math.round(100 * cautious.reach.confidence)}% is within reach`);
  });

  test('quotes what its command prints', () => {
    const command = /^rat (fit .*Payments.*)$/m.exec(tutorial)[1];
    const args = command.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ''));
    const { stdout } = rat(args, { cwd: EXAMPLE });
    const quotes = [...tutorial.matchAll(/```text\n([^]*?)```/g)];
    expect(quotes).toHaveLength(2);
    for (const [, quote] of quotes) expect(stdout).toContain(quote);
  });
});
