import { describe, expect, test } from 'vitest';
import { EXAMPLE_6, FITTED, FORECAST, INFEASIBLE, ONE, RANGED, reportOf, SCHEDULED } from './models.js';
import { bodyOf, read, wordsOf } from './reading.js';

/** The words that stand outside every closed `details`. */
const unfolded = (report) =>
  bodyOf(report)
    .replace(/<details>.*?<\/details>|<pre.*?<\/pre>/gs, ' ')
    .replace(/<[^>]*>/g, ' ');

describe('a schedule', () => {
  test('leads with the date, then the chart, the first week and the price of a tester', async () => {
    expect(await read(SCHEDULED)).toMatch(
      /Fri 22 Jan 2027 is the last day of testing That is 7 days before the deadline.* QA 2 testers cart .* pay .* 11 Jan to 22 Jan .* Days off Ready Deadline, Fri 29 Jan 2027 The first week .* cart Mon 4 Jan to Fri 8 Jan 1 tester from QA .* One more tester in QA would gain nothing/,
    );
  });

  test('is swept over dates and testers', async () => {
    const words = await read(`${SCHEDULED} sweep due from "2027-01-15" to "2027-01-29" steps 3
      sweep testers from 1 to 2 steps 2`);
    expect(words).toContain('from 15 Jan 2027 to 29 Jan 2027');
    expect(words).toContain('Infeasible at 15 Jan 2027.');
    expect(words).toMatch(/testers Last day of testing .* 1 22 Jan 2027 .* 2 22 Jan 2027/);
  });

  test('with ranges says when to ship, and what to measure first', async () => {
    expect(await read(RANGED)).toMatch(
      /depends most on the half-life of cart.*When can we ship\? If testing goes on/,
    );
  });
});

test('limits keep their written unit, and an availability has its downtime', async () => {
  const words = await read(RANGED);
  expect(words).toContain('rate ≤ 4/month');
  // 0.2% of 730 hours
  expect(words).toMatch(
    /Availability Target Downtime a month Allowed a month Checkout \S+ 99\.8% \S+ \w+ 1\.46 hours/,
  );
});

test('the nearest plan stands under the conflict, and says what it misses', async () => {
  expect(await read(INFEASIBLE)).toMatch(
    /limits collide.*The nearest plan This plan misses the targets.* 31% more.* rate ≤ 6\/year 7\.8[34]\d*\/year/,
  );
});

test('a small saving and a matrix of one column are left out', async () => {
  const words = await read(`${ONE} component b { growth exponential(rate: 8, decay: 1.01) }
    application x { uses a, b failureRate <= 2 }`);
  expect(words).not.toMatch(/average policy|Who uses what/i);
  expect(await read(EXAMPLE_6)).toMatch(/average policy.*Who uses what/);
});

test('statistics are folded', async () => {
  const report = await reportOf(`${FITTED} confidence 70%`);
  for (const term of [/AIC/, /Laplace/, /delayedS/, /cautious curves/, /credible intervals/]) {
    expect(wordsOf(report)).toMatch(term);
    expect(unfolded(report)).not.toMatch(term);
  }
});

describe('a forecast', () => {
  test('shows what was seen, what to expect, its record, and where each row went', async () => {
    const words = await read(FORECAST);
    expect(words).toMatch(/Expect about \d+ bugs during the plan.*70 bugs from 6 Jan to 16 Mar 2025/);
    expect(words).toMatch(/Bugs per week.*earlier forecasts/);
    expect(words).toMatch(/Kept 70 of 73 rows, and left out 3/);
    expect(words.match(/not the failures that users will meet/g)).toHaveLength(1);
    expect(words).not.toContain('pareto');
  });

  test("dates its data above the report's first chart", async () => {
    expect(await read(FORECAST)).toMatch(
      /the data in bugs\.csv \(6 Jan to 16 Mar 2025\)\..*Where the time goes/,
    );
  });

  test('reads the same without its draws, which the webview is not sent', async () => {
    const report = await reportOf(FORECAST);
    const whole = wordsOf(report);
    for (const { fit } of report.analysis.model.sources) fit.draws = [];
    expect(wordsOf(report)).toBe(whole);
  });

  test('never puts the faults below the failures seen', async () => {
    const [, low] = /faults [\d.]+ ([\d.]+) to/.exec(
      await read(FORECAST.replace('bugs)', 'bugs, family: exponential)')),
    );
    expect(Number(low)).toBeGreaterThanOrEqual(70);
  });
});

test('the report holds the lines that it cites, in each file', async () => {
  const words = await read('unit week\nimport "parts.rat"');
  expect(words).toContain('parts.rat, line 3');
  expect(words).toMatch(
    /The model model\.rat 1 unit week 2 import .* parts\.rat 1 2 unit week .* 3 failureRate &lt;= 4/,
  );
});

test('what every limit of a conflict says of the calendar is said once', async () => {
  const words = await read(SCHEDULED.replace('2027-01-29', '2027-01-15'));
  expect(words).toMatch(/2 limits collide.* is too early .* cannot be kept /);
  expect(words.match(/The bottleneck is/g)).toHaveLength(1);
});
