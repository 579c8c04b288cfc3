import { expect, test } from 'vitest';
import { analyze, API, applied, marked, unmarked } from './helpers.js';

const TARGET = 'failureRate <= 1';
const os = (body) => `component os { failureRate = 0.1 ${body} }`;
const call = (text) => `component a { growth ${text} }`;
const app = (name, body) => `application ${name} { ${body} }`;

/** By code: the text with the mistake marked, then the text after each fix. Each is added to a sound model. */
const MISTAKES = {
  'unknown-name': [
    [app('A', 'uses ⟦aip⟧'), app('A', 'uses api')],
    [app('A', 'uses ⟦API⟧'), app('A', 'uses api')],
    ['param "my cap" = 1 testTime <= ⟦myCap⟧', 'param "my cap" = 1 testTime <= "my cap"'],
    [app('A', 'uses ⟦payments⟧')],
    ['testTime <= ⟦api⟧'],
    ['testTime <= ⟦"3 days"⟧', 'testTime <= 3 days'],
    [call('⟦weibull⟧')],
  ],
  'duplicate-name': [['component ⟦"api"⟧ {}'], ['param caf\u00E9 = 1 param ⟦cafe\u0301⟧ = 2']],
  'circular-param': [['param a = ⟦a⟧']],
  'repeated-statement': [
    ['unit day\n⟦unit week⟧\n', 'unit day\n'],
    [os('⟦failureRate = 2⟧'), 'component os { failureRate = 0.1 }'],
  ],
  'missing-growth': [
    ['component ⟦os⟧ { failureRate <= 1 }', 'component os { failureRate = 1 }'],
    ['component ⟦os⟧ { mtbf >= 4 }', 'component os { failureRate = 0.25 }'],
    ['unit day component ⟦os⟧ { mtbf = 2 years }', 'unit day component os { failureRate = 0.5/year }'],
    // −ln(0.5) / 2
    ['component ⟦os⟧ { reliability = 50% over 2 }', 'component os { failureRate = 0.346574 }'],
  ],
  'wrong-relation': [
    ['failureRate ⟦>=⟧ 2', 'failureRate <= 2'],
    [os('mtbf ⟦=⟧ 2'), os('mtbf >= 2')],
    [app('A', 'uses api testTime ⟦>=⟧ 2'), app('A', 'uses api testTime <= 2')],
  ],
  'unknown-family': [[call('⟦goelOkumoto⟧(rate: 1, decay: 1)'), call('exponential(rate: 1, decay: 1)')]],
  'unknown-argument': [[call('exponential(⟦lambda⟧: 1, decay: 1)'), call('exponential(rate: 1, decay: 1)')]],
  'missing-argument': [[call('⟦pareto(e0: 1, e1: 1)⟧')], [call('⟦fit()⟧')]],
  'out-of-range': [
    [os('coverage ⟦90⟧'), os('coverage 90%')],
    [os('coverage ⟦110%⟧')],
    [os('cost ⟦-1⟧')],
    [os('weight ⟦1e999⟧')],
    [`param c = ⟦90⟧ ${os('coverage c')}`, `param c = 90% ${os('coverage c')}`],
    ['param unused = ⟦-1⟧'],
    ['reliability >= ⟦99.9⟧ over 4', 'reliability >= 99.9% over 4'],
    ['reliability >= ⟦0⟧ over 4'],
    ['mtbf >= ⟦0⟧'],
    ['⟦mtbf >= 1e-320⟧'],
    ['confidence ⟦49%⟧'],
    ['confidence ⟦99.95%⟧'],
    [call('power(scale: 1, shape: ⟦1⟧, elapsed: 1)')],
    [call('⟦exponential(faults: 1e200, decay: 1e200)⟧')],
    [app('A', 'uses api ⟦frequency 0⟧')],
    [`param c = 50% ${os('coverage c')} sweep c from 0 to ⟦120⟧ steps 3`],
  ],
  'wrong-dimension': [
    ['unit day testTime <= ⟦3 /week⟧', 'unit day testTime <= 3 weeks'],
    ['unit day failureRate <= ⟦2 h⟧', 'unit day failureRate <= 2/hour', 'unit day mtbf >= 2 h'],
    [os('cost ⟦2 days⟧'), os('cost 2')],
    ['failureRate <= ⟦5%⟧'],
    ['param p = 1 failureRate <= p testTime <= ⟦p⟧'],
    ['unit day param p = 1 mtbf >= p sweep p from ⟦1/day⟧ to 2 steps 2'],
  ],
  'needs-elapsed': [
    [call('⟦weibull(faults: 9, scale: 1, shape: 0.5)⟧')],
    [call('⟦gamma(faults: 9, decay: 1, shape: 0.5)⟧')],
  ],
  'invalid-sweep': ['1', '2.5', '10001'].map((steps) => [
    `param p = 1 failureRate <= p sweep p from 1 to 2 steps ⟦${steps}⟧`,
  ]),
  'missing-goal': [
    ['⟦testTime <= 9⟧\n', 'testTime <= 9\n\nminimize testTime\n', 'testTime <= 9\n\nminimize failureRate\n'],
  ],
  'unused-param': [
    ['/** Old. */\nparam ⟦p⟧ = 1\n// Next.', '// Next.'],
    ['param ⟦p⟧ = 1 sweep p from 1 to 2 steps 2'],
  ],
  'repeated-use': [
    [app('A', 'uses api, ⟦api⟧'), app('A', 'uses api')],
    [app('A', 'uses api uses ⟦api⟧'), app('A', 'uses api')],
  ],
};

const cases = Object.entries(MISTAKES).flatMap(([code, rows]) =>
  rows.map(([fixture, ...fixed]) => ({ code, fixture, fixed })),
);
const inModel = (text) => `${API}\n${TARGET}\n${text}`;

test.each(cases)('$code: $fixture', async ({ code, fixture, fixed }) => {
  const text = inModel(unmarked(fixture));
  const { diagnostics } = await analyze(text);
  expect(diagnostics.map((found) => [found.code, marked(text, found.range)])).toEqual([
    [code, inModel(fixture)],
  ]);
  expect((diagnostics[0].fixes ?? []).map((fix) => applied(text, fix))).toEqual(fixed.map(inModel));
});

test('a mix of bare values and units is one error, with both ways out', async () => {
  const text = '/** Doc. */\ncomponent a { growth pareto(rate: 5, scale: 1, shape: 2) }\ntestTime <= 3 wk';
  const { diagnostics } = await analyze(text);
  expect(diagnostics.map(({ code }) => code)).toEqual(['mixed-units']);
  expect(diagnostics[0].fixes.map((fix) => applied(text, fix))).toEqual([
    `unit week\n\n${text}`,
    text.replace('rate: 5, scale: 1', 'rate: 5/week, scale: 1 week'),
  ]);
});

test.each(['', ' \n', '// Nothing yet.'])('the empty file %j is one error', async (text) => {
  const { diagnostics, model } = await analyze(text);
  expect(diagnostics).toMatchObject([{ code: 'empty-model', range: { start: { line: 0, character: 0 } } }]);
  expect(model).toBeUndefined();
});

test('the ends of a range are allowed', async () => {
  const text = inModel(`${os('coverage 100% cost 0 weight 0')} confidence 99.9%`);
  expect((await analyze(text)).outcome.status).toBe('optimal');
});

test('names do not leak from one file to the next', async () => {
  await analyze(inModel(''));
  expect((await analyze(app('A', 'uses api'))).diagnostics).toMatchObject([{ code: 'unknown-name' }]);
});
