import { expect, test } from 'vitest';
import { parse } from '../src/analysis/documents.js';
import { API, applied, DB, errorsOf, marked, unmarked } from './helpers.js';

const call = (text) => `component a { growth ${text} }`;
const EXPONENTIAL = call('exponential(rate: 5, decay: 1)');
const halfLife = (text) => call(`exponential(rate: 5, halfLife: ${text})`);
const data = (text) => `data bugs { ${text} }`;
const team = (text) => `team QA { ${text} }`;
const uses = (text) => `application A { uses ${text} }`;

/** By code: the text with the mistake marked, then the text after each fix. */
const MISTAKES = {
  'misspelt-keyword': [
    ['⟦include⟧ "a.rat"', 'import "a.rat"'],
    ['⟦dedline⟧ "2027-03-26"', 'deadline "2027-03-26"'],
    [call('exponential(⟦half-life⟧: 1)'), call('exponential(halfLife: 1)')],
    [data('only P = a ⟦or⟧ b'), data('only P = a, b')],
    ['⟦uptime⟧ >= 99.9%', 'availability >= 99.9%'],
    [team('workdays mon⟦-⟧fri'), team('workdays mon to fri')],
    [data('⟦exclude⟧ Resolution = Duplicate'), data('except Resolution = Duplicate')],
    [halfLife('1 week ⟦–⟧ 3 weeks'), halfLife('1 week to 3 weeks')],
    ['sweep x from 2 ⟦-⟧ 20 steps 10', 'sweep x from 2 to 20 steps 10'],
    ['param p = 3 ⟦x⟧ 2', 'param p = 3 * 2'],
    ['⟦componnet⟧ a {}', 'component a {}'],
    ['⟦Component⟧ a {}', 'component a {}'],
    ['component a { cost 2 ⟦wieght⟧ 3 }', 'component a { cost 2 weight 3 }'],
    ['testTime <= 5\n⟦minimise⟧ testTime', 'testTime <= 5\nminimize testTime'],
    ['application A {\n  uses a\n  ⟦frequncy⟧ 3\n}', 'application A {\n  uses a\n  frequency 3\n}'],
    ['⟦failure rate⟧ <= 5', 'failureRate <= 5'],
    ['⟦failure_rate⟧ <= 5', 'failureRate <= 5'],
    ['⟦let⟧ x = 5', 'param x = 5'],
    ['minimize ⟦cost⟧', 'minimize testTime'],
    ['⟦maximize reliability⟧', 'minimize failureRate'],
    ['reliability >= 99% ⟦for⟧ 4 h', 'reliability >= 99% over 4 h'],
    ['failureRate <= 200 ⟦fit⟧', 'failureRate <= 200 FIT'],
    [uses('a ⟦and⟧ b'), uses('a, b')],
    ['⟦budget⟧ 10 weeks', 'testTime <= 10 weeks'],
    ['sweep x from 2 to 20 ⟦step 2⟧', 'sweep x from 2 to 20 steps 10', 'sweep x from 2 to 20 steps 2'],
    ['sweep x from 2 to 20 ⟦step 2⟧ days'],
    ['sweep x from 0.1 to 0.4 ⟦by 0.1⟧', 'sweep x from 0.1 to 0.4 steps 4'],
    ['sweep x from 1 day to 2 weeks ⟦step 13⟧', 'sweep x from 1 day to 2 weeks steps 13'],
  ],
  'unknown-family': [
    [call('⟦Goel-Okumoto⟧(rate: 5, decay: 1)'), EXPONENTIAL],
    [call('⟦log normal⟧(sigma: 1)'), call('logNormal(sigma: 1)')],
  ],
  'missing-brace': [
    ['component a ⟦{⟧ cost 2\ncomponent b {}', 'component a { cost 2 }\ncomponent b {}'],
    [
      'component a ⟦{⟧\n  cost 2 // why\n\ncomponent b {}',
      'component a {\n  cost 2 // why\n}\n\ncomponent b {}',
    ],
    [
      'application A ⟦{⟧\r\n  uses a\r\n\r\ntestTime <= 4\r\n',
      'application A {\r\n  uses a\r\n}\r\n\r\ntestTime <= 4\r\n',
    ],
  ],
  'missing-sign': [
    ['param p = 3 * (1 + ⟦2⟧\nunit week', 'param p = 3 * (1 + 2)\nunit week'],
    [halfLife('(1 + 2⟦)⟧').replace(/\) }$/, ' }'), halfLife('(1 + 2)')],
    ['component a { ⟦testers⟧ 2 }', 'component a { testers <= 2 }'],
    ['param n = 1 param p = ⟦6⟧ n', 'param n = 1 param p = 6 * n'],
    ['⟦testers⟧ = 3', 'param testers = 3'],
    ['⟦QA⟧ { testers 3 }', team('testers 3')],
    [data('only ⟦Priority⟧ "High"'), data('only Priority = "High"')],
    [call('fit(data: a, component: ⟦"x", "y"⟧)'), call('fit(data: a, component: ["x", "y"])')],
    [call('fit(data: a, component: [x, ⟦y⟧)'), call('fit(data: a, component: [x, y])')],
    [call('fit(family: ⟦best⟧\n  data: a)'), call('fit(family: best,\n  data: a)')],
    ['component ⟦a⟧\n  cost 2\n}', 'component a {\n  cost 2\n}'],
    [call('exponential(rate: ⟦5⟧ decay: 1)'), EXPONENTIAL],
    [call('exponential(⟦rate⟧ 5, decay: 1)'), EXPONENTIAL],
    [call('exponential(rate: 5, decay: ⟦1⟧'), EXPONENTIAL],
    ['component a { ⟦exponential⟧(rate: 5, decay: 1) }', EXPONENTIAL],
    [uses('⟦a⟧ b'), uses('a, b')],
    ['⟦failureRate⟧ 5', 'failureRate <= 5'],
    ['⟦budget⟧ = 5', 'param budget = 5'],
    ['⟦a⟧ { growth exponential(rate: 5, decay: 1) }', EXPONENTIAL],
    ['⟦A⟧ { uses a }', uses('a')],
    ['component a {} application A { ⟦a⟧ }', `component a {} ${uses('a')}`],
    [`component b {} ${uses('⟦a⟧\n  b')}`, `component b {} ${uses('a,\n  b')}`],
    ...['cost', 'errors'].map((name) => [
      `component ${name} {} ${uses(`⟦a⟧ ${name}`)}`,
      `component ${name} {} ${uses(`a, ${name}`)}`,
    ]),
  ],
  'wrong-sign': [
    ['availability ⟦>⟧ 99%', 'availability >= 99%'],
    ['param p = 3 ⟦×⟧ 2', 'param p = 3 * 2'],
    [data('only Resolution ⟦!=⟧ Duplicate'), data('except Resolution = Duplicate')],
    ...['<', '≤', '=<', '< =', '==', '>'].map((sign) => [`failureRate ⟦${sign}⟧ 5`, 'failureRate <= 5']),
    ['failureRate⟦:⟧ 5', 'failureRate <= 5'],
    ['mtbf ⟦≥⟧ 5', 'mtbf >= 5'],
    ['component a { testTime ⟦>⟧ 2 }', 'component a { testTime >= 2 }'],
    [
      'component a { failureRate⟦:⟧ 2 }',
      'component a { failureRate = 2 }',
      'component a { failureRate <= 2 }',
    ],
    [call('G failureRate⟦:⟧ 2'), call('G failureRate <= 2')],
    [call('exponential(rate ⟦=⟧ 5, decay: 1)'), EXPONENTIAL],
    [call('exponential⟦[⟧rate: 5, decay: 1]'), EXPONENTIAL],
    [uses('a⟦，⟧b'), uses('a, b')],
  ],
  'extra-sign': [
    ['param p = (1 + 2)⟦)⟧ * 3', 'param p = (1 + 2) * 3'],
    ['component a { cost 1 + 2⟦)⟧ }', 'component a { cost 1 + 2 }'],
    ['start ⟦=⟧ "2027-01-04"', 'start "2027-01-04"'],
    [team('testers ⟦<=⟧ 3'), team('testers 3')],
    ['unit week⟦;⟧\nparam a = 1', 'unit week\nparam a = 1'],
    ['component a { cost⟦:⟧ 2 }', 'component a { cost 2 }'],
    ['component a { cost 2⟦,⟧ weight 2 }', 'component a { cost 2 weight 2 }'],
    ['component a {}\n⟦}⟧\n', 'component a {}\n'],
    [call('exponential(rate: 5, decay: 1⟦,⟧)'), EXPONENTIAL],
    [uses('a, b⟦,⟧\n  failureRate <= 3'), uses('a, b\n  failureRate <= 3')],
    [uses('⟦[⟧a, b]'), uses('a, b')],
  ],
  'miswritten-number': [
    [call('exponential(rate: ⟦0,5⟧, decay: 1)'), call('exponential(rate: 0.5, decay: 1)')],
    ['confidence ⟦99,9⟧%', 'confidence 99.9%'],
    ['testTime <= ⟦1,000⟧', 'testTime <= 1000', 'testTime <= 1.000'],
    ['testTime <= ⟦1_000_000⟧', 'testTime <= 1000000'],
    ['testTime <= ⟦1.000,5⟧', 'testTime <= 1000.5'],
    ['failureRate <= ⟦5 x 10^-3⟧', 'failureRate <= 5e-3'],
    ['failureRate <= ⟦1 per 1000 hours⟧', 'failureRate <= 0.001/hour'],
    ['failureRate <= target ⟦^⟧ 2'],
    ['failureRate <= target ⟦**⟧ 2'],
    ['failureRate <= ⟦5 * 10^-3⟧', 'failureRate <= 5e-3'],
    ['failureRate <= 2 ⟦(⟧3 + 4)'],
    ...['1-3 weeks', '1 weeks - 3 weeks'].map((range) => [
      halfLife(`⟦${range}⟧`),
      halfLife('1 weeks to 3 weeks'),
    ]),
    [halfLife('⟦5 days-2 weeks⟧'), halfLife('5 days to 2 weeks')],
    [halfLife('⟦1..3⟧'), halfLife('1 to 3')],
    ['closed ⟦"2027-02-15" - "2027-02-19"⟧', 'closed "2027-02-15" to "2027-02-19"'],
    ['testTime <= ⟦1/2⟧ week', 'testTime <= 0.5 week'],
    [call('pareto(scale: ⟦1/2⟧ day)'), call('pareto(scale: 0.5 day)')],
    ['testTime <= 1 week ⟦2⟧ days'],
    ['testTime <= 1 ⟦1⟧/2 weeks'],
  ],
  'unknown-unit': [
    ['failureRate <= 5/⟦yeer⟧', 'failureRate <= 5/year'],
    ['unit ⟦Week⟧', 'unit week'],
    ['testTime <= 5 ⟦m⟧', 'testTime <= 5 min', 'testTime <= 5 mo'],
    ['testTime <= 5 ⟦fortnights⟧'],
    ['testTime <= 5 ⟦working days⟧'],
    ['testTime <= 5 ⟦person-days⟧'],
  ],
  'unquoted-name': [
    ...['2027-01-04', '4.1.2027', '01/04/2027', '4 January 2027', 'Jan 4, 2027'].map((date) => [
      `start ⟦${date}⟧`,
      `start "${date}"`,
    ]),
    ['import ⟦platform/components.rat⟧', 'import "platform/components.rat"'],
    [data('file ⟦2024-06-30.csv⟧'), data('file "2024-06-30.csv"')],
    [data('only ⟦Affects Version/s⟧ = "2.0"'), data('only "Affects Version/s" = "2.0"')],
    [data('only Version = ⟦2.0.*⟧'), data('only Version = "2.0.*"')],
    ['team ⟦Web QA⟧ { testers 3 }', 'team "Web QA" { testers 3 }'],
    ['param "a-b" = 1 testTime <= ⟦a-b⟧', 'param "a-b" = 1 testTime <= "a-b"'],
    ['component ⟦web-api⟧ {}', 'component "web-api" {}'],
    ['application ⟦1-800 I⟧ { uses a }', 'application "1-800 I" { uses a }'],
    ['model ⟦My web shop⟧\nunit week', 'model "My web shop"\nunit week'],
    [`component "a b" {} ${uses('⟦a b⟧')}`, `component "a b" {} ${uses('"a b"')}`],
    [call('fit(data: ⟦../logs/bugs.csv⟧)'), call('fit(data: "../logs/bugs.csv")')],
    [call('fit(data: "a", until: ⟦2024-06-30⟧)'), call('fit(data: "a", until: "2024-06-30")')],
  ],
  'unnamed-argument': [
    [call('exponential(⟦5, 1⟧)'), EXPONENTIAL],
    [call('fit(⟦"a.csv"⟧)'), call('fit(data: "a.csv")')],
  ],
  'wrong-quotes': [
    ['model ⟦“Shop”⟧', 'model "Shop"'],
    ["model ⟦'Shop'⟧", 'model "Shop"'],
    ['model ⟦"Shop”⟧', 'model "Shop"'],
  ],
  'unclosed-quote': [['application ⟦"Web shop⟧ { uses a }', 'application "Web shop" { uses a }']],
  'unclosed-comment': [['⟦/*⟧ note\nunit week', '/* note */\nunit week']],
  'foreign-comment': [
    ['param p = 2 ⟦--⟧ note', 'param p = 2 // note'],
    ["⟦#⟧ it's new\nunit week", "// it's new\nunit week"],
    ['unit week ⟦--⟧ note', 'unit week // note'],
  ],
  'invisible-character': [
    ['unit⟦\u00A0⟧week', 'unit week'],
    ['unit week⟦\u200B⟧', 'unit week'],
  ],
  'misplaced-statement': [
    ['⟦ready⟧ "2027-01-18"'],
    [team('⟦deadline⟧ "2027-03-26"')],
    ['component a { ⟦uses⟧ b }'],
    ['component a {\n  ⟦unit⟧ week\n}'],
    ['⟦cost⟧ 2'],
    [uses('a ⟦weight⟧ 2')],
    ['application A {\n  ⟦component⟧ a {\n    cost 2\n  }\n  component b {}\n  mtbf >= 1\n}'],
    [uses('a, b\n  ⟦interaction⟧ a, b { failureRate = 1 }')],
  ],
  'missing-part': [
    ['param p = 3 ⟦*⟧\nunit week'],
    ['failureRate ⟦<=⟧ /week'],
    ['param b = 1 param a ⟦=⟧ * b'],
    ['⟦start⟧\nunit week'],
    ['⟦import⟧\nunit week'],
    ['component a {\n  ⟦cost⟧\n  weight 2\n}'],
    ['failureRate ⟦<=⟧\nminimize testTime'],
    ['reliability >= 99⟦%⟧\nminimize testTime'],
    ['⟦component⟧ {}'],
    ['⟦model⟧\nunit week'],
    ['sweep x ⟦from⟧ to 2 steps 3'],
    ['component ⟦a⟧\n  cost 2\ncomponent b {}'],
    ['interaction ⟦a⟧ { failureRate = 1 }'],
    ['sweep x from 1 to ⟦5⟧'],
    ...['per day', '/day', 'over a day'].map((mission) => [
      `reliability >= 99% ⟦${mission}⟧`,
      'reliability >= 99% over 1 day',
    ]),
  ],
  'unexpected-text': [
    ['failureRate <= 5 ⟦failures⟧ per year', 'failureRate <= 5 per year'],
    ['failureRate <= 5 ⟦bugs⟧/year', 'failureRate <= 5/year'],
    [uses('a\n  ⟦require⟧ mtbf >= 2'), uses('a\n  mtbf >= 2')],
    ['component a { cost 500 ⟦EUR⟧ }', 'component a { cost 500 }'],
    ['param p = 1 ⟦to⟧ 3'],
    ['param p = sqrt⟦(⟧2)'],
    ['deadline ⟦in⟧ 6 weeks', 'deadline 6 weeks'],
    ['closed ⟦from⟧ "2027-02-15" to "2027-02-19"', 'closed "2027-02-15" to "2027-02-19"'],
    ['workday 8 h/⟦day⟧', 'workday 8 h'],
    ['availability >= 99% ⟦over⟧ 1 month'],
    [halfLife('2 weeks ⟦±⟧ 1 week')],
    ['testTime <= (1 + 2) ⟦weeks⟧'],
    ['param p = 1 failureRate <= p/⟦week⟧', 'param p = 1 failureRate <= p/1 week'],
    [team('testers 3 ⟦people⟧'), team('testers 3')],
    ['testTime <= budget ⟦weeks⟧'],
    ['⟦widget⟧ a {\n  cost 2\n}\nunit week'],
    ['⟦{⟧ "components": [] }'],
    ['failureRate <= ⟦−⟧5'],
    ['component ⟦component⟧ a {}', 'component a {}'],
    ['component a { ⟦{⟧ cost 2 }', 'component a { cost 2 }'],
  ],
};

const cases = Object.entries(MISTAKES).flatMap(([code, rows]) =>
  rows.map(([fixture, ...fixed]) => ({ code, fixture, fixed })),
);

test.each(cases)('$code: $fixture', async ({ code, fixture, fixed }) => {
  const text = unmarked(fixture);
  const errors = await errorsOf(text);
  expect(errors.map((error) => [error.code, marked(text, error.range)])).toEqual([[code, fixture]]);
  expect((errors[0].fixes ?? []).map((fix) => applied(text, fix))).toEqual(fixed);
});

test('independent mistakes all show at once, and hold back the checks of meaning', async () => {
  const errors = await errorsOf(`${API};\napplication A { uses nothing failureRate < 1 }\nminimise testTime`);
  expect(errors.map(({ message }) => message)).toEqual([
    "No ';' is needed: a statement simply ends.",
    "Write '<=' here, not '<'.",
    "'minimise' is not understood here. Did you mean 'minimize'?",
  ]);
});

test('a habit can be mended everywhere at once', async () => {
  const text = 'unit week;\ncomponent a { cost 2; weight 3; }\n';
  const [{ fixes }] = await errorsOf(text);
  expect(fixes[1].title).toBe("Remove ';', in all 3 places");
  expect(applied(text, fixes[1])).toBe(text.replaceAll(';', ''));
});

test('a fix for several places does not claim to write one text in all', async () => {
  const [{ fixes }] = await errorsOf("application 'A' { uses 'a' }");
  expect(fixes.map(({ title }) => title)).toEqual(['Change to "A"', 'Mend this in both places']);
});

test('a missing brace does not hide a mistake in the next statement', async () => {
  const errors = await errorsOf('application A {\n  uses a\n\nminimise testTime');
  expect(errors.map(({ code }) => code)).toEqual(['missing-brace', 'misspelt-keyword']);
});

test('an argument that stands alone in a body is sent to its call', async () => {
  const [{ message }] = await errorsOf(call('exponential(rate: 5, decay: 1)\n  elapsed 2'));
  expect(message).toContain('growth exponential(elapsed: …)');
});

test('the statements after a mistake are still in the tree', () => {
  const { file } = parse(`component half { growth pareto(rate: \n${API}\n@@@ {\n${DB}`);
  expect(file.statements.map(({ name }) => name)).toEqual(['half', 'api', 'db']);
});

test('the search for mistakes stops, and says so', async () => {
  const errors = await errorsOf('unit week;\n'.repeat(500));
  expect(errors).toHaveLength(101);
  expect(errors[100].message).toContain('not shown');
});
