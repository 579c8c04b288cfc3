import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { exportReport, webviewHtml } from '../src/index.js';
import {
  EXAMPLE_6,
  FITTED,
  FORECAST,
  INFEASIBLE,
  largeModel,
  ONE,
  RANGED,
  reportOf,
  SCHEDULED,
} from './models.js';
import { bodyOf, read, wordsOf } from './reading.js';

describe('a plan', () => {
  test("gives the paper's figures for Example 6", async () => {
    const words = await read(EXAMPLE_6);
    expect(words).toContain('1.207 years of testing');
    expect(words).toMatch(/average policy, which tests .* would take 1\.397 years: this plan saves 13\.6%/);
    expect(words).toContain('C1 0.2697 22% 0.7621 5 3.818');
    // e^(−7/365) and 365/7
    expect(words).toMatch(/Reliability over 1 day .* A3 15 7\.000 7\/year 98\.1% 52\.1 days/);
    expect(words).toContain('count as exact');
  });

  test('says why a component gets no time', async () => {
    expect(await read(`${ONE} component os { failureRate = 1 } testTime <= 1`)).toMatch(
      /os \(constant\) Its rate is constant/,
    );
  });

  test('keeps its bars readable where the average policy is far longer', async () => {
    // The average policy takes both down to 4.5, and the slow one there takes 575 weeks. The plan is ln 8 weeks of a.
    const words = await read(
      `${ONE} component slow { growth exponential(rate: 8, decay: 0.001) } failureRate <= 9`,
    );
    expect(words).toMatch(/2\.08 weeks slow .* none 0 2 4 6 Test time .* off the scale/);
    expect(await read(EXAMPLE_6)).not.toContain('off the scale');
  });

  test('says when none is needed', async () => {
    expect(await read(`${ONE} failureRate <= 9`)).toContain('No testing needed');
  });

  test('tells cost from time', async () => {
    const words = await read(`${ONE.replace('}', 'cost 3 }')} failureRate <= 4`);
    expect(words).toMatch(/0\.6931 weeks of testing.*2\.079 weeks once weighted by cost/);
  });

  test('owns up to what-if values', async () => {
    expect(await read(INFEASIBLE, { target: 9 })).toContain('target = 9/year (what-if; the file says 6)');
  });

  test('names the file that its line numbers refer to, whatever its title', async () => {
    expect(await read(`model "Shop" ${EXAMPLE_6}`)).toMatch(/Model model\.rat ?\. Line numbers/);
  });

  test('counts only the components that get time among the largest', async () => {
    const model = (rate) =>
      `${Array.from(
        { length: 20 },
        (_, index) => `component c${index} { growth exponential(rate: ${index < 3 ? 100 : 1}, decay: 1) }`,
      ).join(' ')} failureRate <= ${rate}`;
    expect(await read(model(100))).not.toContain('largest of');
    expect(await read(model(10))).toContain('The 12 largest of the 20 to test');
  });

  test('says when the trade-off is cut short', async () => {
    // The budget allows a rate of 8 / e = 2.94 at best.
    const cut = 'no plan was found for tighter rate limits';
    expect(await read(`${ONE} failureRate <= 4 testTime <= 1 minimize testTime`)).toContain(cut);
    expect(await read(`${ONE} failureRate <= 4`)).not.toContain(cut);
  });

  test('comes before a long list of warnings, and after a short one', async () => {
    const unused = (count) => Array.from({ length: count }, (_, index) => `param p${index} = 1`).join(' ');
    expect(await read(EXAMPLE_6 + unused(3))).toMatch(/3 warnings.*p2.*Where the time goes/);
    expect(await read(EXAMPLE_6 + unused(4))).toMatch(
      /p0.* 3 more warnings ?, listed at the end\. Where the time goes.*More warnings.*p3/,
    );
  });

  test('says how much of a large model it leaves out', async () => {
    expect(await read(largeModel(1000, 5, 50))).toContain('Showing 200 of 1,000 components');
  });
});

test("a sweep draws a line for each component, and lists Ipopt's plan for the paper's switch", async () => {
  const text = readFileSync(new URL('../../../examples/switch-budget.rat', import.meta.url), 'utf8');
  const report = await reportOf(text);
  expect(wordsOf(report)).toMatch(/ 8 112\.166\d* 0\.0+ 0\.57 2\.83 4\.14 0\.461 /);
  expect(bodyOf(report).match(/<title>\w+: [\d.]+[^<]* at budget = 256</g)).toHaveLength(5);
});

test('a sweep of a reliability keeps its nines', async () => {
  const words = await read(`${ONE} param r = 99.995% reliability >= r over 1 h
    sweep r from 99.99% to 99.999% steps 4`);
  expect(words).toContain('from 99.99 to 99.999%');
  expect(words).toMatch(/Now 99\.995%.* 99\.99 .* 99\.993 .* 99\.996 .* 99\.999 /);
});

describe('no proven plan', () => {
  test('stopped: gives the gap', async () => {
    const report = await reportOf(EXAMPLE_6);
    const plan = { ...report.analysis.outcome.plan, objective: { value: 1.25, bound: 1.2 } };
    report.analysis.outcome = { status: 'stopped', reason: 'work-limit', plan };
    expect(wordsOf(report)).toMatch(/not proven best.*No plan gets below 1\.2 years, a gap of 4%/);
    expect(exportReport('csv', report).warnings).toHaveLength(1);
  });

  test('infeasible: gives the conflict, its fixes and the stretch of a sweep that has no plan', async () => {
    const words = await read(`${INFEASIBLE} sweep target from 4 to 12 steps 9`);
    expect(words).toMatch(/cannot all be met.*2 limits collide.*7\.84.*1\.49/);
    expect(words).toContain('Infeasible from 4 to 7/year.');
  });

  test('unbounded: names the component', async () => {
    expect(await read(`${ONE} minimize failureRate`)).toContain('Nothing caps the time of a,');
  });

  test('unconfident: gives the confidence that can be had, rounded down', async () => {
    const report = await reportOf(EXAMPLE_6);
    report.analysis.model.confidence = 0.95;
    report.analysis.outcome = { status: 'unconfident', shortfall: { attainable: 0.81279, limits: [0] } };
    expect(wordsOf(report)).toMatch(/No plan found for 95% confidence.*the best found has 81\.2%/);
  });
});

describe('fitted curves', () => {
  test('come with their ranking, intervals and chances, and what is taken as exact', async () => {
    const words = await read(FITTED);
    expect(words).toContain('meets both limits if things go as expected');
    expect(words).toMatch(
      /Chance of success \d+% that both targets hold.*editor, rate ≤ 1\/day, is \d+% likely/,
    );
    expect(words).toMatch(/count as exact: those of shell/);
    expect(words).toMatch(/parser\.csv.*90% interval.*AIC.*storage\.csv/);
  });

  test('a family that the model names is not called the best', async () => {
    const words = await read(
      'unit day component a { growth fit(data: "parser.csv", family: logarithmic) } testTime <= 9',
    );
    expect(words).toContain('Named in the model: logarithmic');
    expect(words).not.toMatch(/Best fit|of the evidence/);
  });

  test('a confidence shows the extra time', async () => {
    const [plain, confident] = [await reportOf(FITTED), await reportOf(`${FITTED} confidence 90%`)];
    const extra = confident.analysis.outcome.plan.testTime - plain.analysis.outcome.plan.testTime;
    expect(wordsOf(confident)).toContain(`90% confidence. That takes ${Number(extra.toPrecision(3))} days`);
  });
});

test.each([
  ['a zero budget', `${ONE} testTime <= 0`],
  ['rates that underflow', `${ONE} application x { uses a mtbf >= 1 } testTime <= 1e6 minimize failureRate`],
  [
    'full coverage',
    `${ONE.replace('}', 'coverage 100% }')} application x { uses a reliability >= 99% over 1 h }`,
  ],
  [
    'a zero rate',
    'component a { growth weibull(faults: 0, scale: 1, shape: 2) } application x { uses a failureRate <= 0 }',
  ],
  [
    'tiny rates',
    'component a { growth exponential(rate: 1e-9, decay: 1e-9) } application x { uses a failureRate <= 1e-12 }',
  ],
  ['constants alone', 'component a { failureRate = 1 } application x { uses a failureRate <= 2 }'],
  [
    'a curve that is infinite at 0',
    'component a { growth power(scale: 1, shape: 0.5, elapsed: 0.01) } testTime <= 9',
  ],
  ['a descending sweep', `${ONE} param b = 1 testTime <= b sweep b from 900 to 0 steps 30`],
  ['fits', FITTED],
  ['a forecast', FORECAST],
  ['a schedule', SCHEDULED],
  ['a schedule on ranges', RANGED],
  ['a calendar with no work', `${ONE} start "2027-01-04" failureRate <= 9`],
  ['a single day of work', `${ONE} start "2027-01-04" failureRate <= 7.9`],
  ['nine years of work', `${ONE} start "2027-01-04" testTime <= 470`],
])('draws %s without a broken number or an inline style', async (_, text) => {
  const body = bodyOf(await reportOf(text));
  expect(body).toContain('data-status="optimal"');
  expect(body.match(/.{0,80}(NaN|Infinity|undefined|null| style=).{0,20}/g)).toBeNull();
});

test("a webview's policy admits only its own script and stylesheet", () => {
  const [first, second] = [webviewHtml('page.js'), webviewHtml('page.js')];
  const nonce = /<script nonce="([^"]+)" src="page.js">/.exec(first)[1];
  expect(first).toContain(`script-src 'nonce-${nonce}'`);
  expect(first).toContain("default-src 'none'");
  expect(first).toMatch(/<style>[^<]*\.masthead/);
  expect(first).not.toContain('unsafe-');
  expect(second).not.toContain(nonce);
});
