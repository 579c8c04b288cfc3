import { solve } from '@rat/core';
import { headlineText, nearestOf, summaryOf } from '@rat/presenter';
import { describe, expect, test } from 'vitest';
import { budget, exponential, modelOf, SYSTEM, target } from '../../core/test/support/build.js';

/** Two curves of one decay end at equal rates: ln 8 and ln 2 weeks bring each to 1. */
const MODEL = {
  ...modelOf('testTime', [exponential(8, 1), exponential(2, 1)], [], [target(SYSTEM, 2)]),
  unit: 'week',
};
MODEL.sources[1].line = 5;
const RANGED = {
  ...MODEL,
  sources: MODEL.sources.map((source) => ({ ...source, estimate: { ranges: [] } })),
};

const at = (line) => ({ start: { line: line - 1, character: 0 }, end: { line: line - 1, character: 1 } });
const warning = (code, line = 1) => ({
  severity: 'warning',
  code,
  message: `${code} at ${line}`,
  range: at(line),
});

/** The summary of MODEL's plan, with some of its fields replaced. */
function summary({ model = MODEL, diagnostics = [], ...fields } = {}) {
  const { plan } = solve(MODEL);
  const limits = plan.limits.map((limit) => ({ ...limit, chance: fields.chance }));
  const outcome = { status: 'optimal', plan: { ...plan, limits, ...fields } };
  return summaryOf({ model, outcome, diagnostics, params: [], sweeps: [], fits: [] });
}

test('without a schedule, the headline says that it is a sum, and gives the longest time', () => {
  const { headline } = summary();
  expect(headlineText(headline)).toBe('2.773 weeks of testing, summed over components');
  expect(headline.detail).toContain('the longest: 2.079 weeks, for C1');
});

test('exact numbers give no odds, and the risk says how to get them', () => {
  const { keyFigures, risk } = summary();
  expect(keyFigures[1]).toMatchObject({ title: 'Chance of success', value: 'Not known' });
  expect(risk.text).toMatch(/no margin.*range/);
});

test.each([
  [0.9, [], 'good', 'Likely to hold'],
  [0.9, [warning('poor-fit')], 'caution', 'Likely to hold, 1 warning'],
  [0.9, [warning('not-peaked')], 'caution', 'In doubt, 1 warning'],
  [0.5, [], 'caution', 'May not hold'],
  [0.32, [], 'bad', 'Unlikely to hold'],
  [0.32, [warning('poor-fit')], 'bad', 'Unlikely to hold, 1 warning'],
])('the badge follows a chance of %d and the warnings', (chance, diagnostics, tone, label) => {
  expect(summary({ model: RANGED, chance, diagnostics }).badge).toEqual({ tone, label });
});

describe('the largest risk', () => {
  test('is the weakest target, with the input to measure first and the fix for low odds', () => {
    const fixes = [{ title: 'Plan for 90% confidence', edits: [] }];
    const { risk, betterOdds, warnings } = summary({
      model: RANGED,
      chance: 0.32,
      sensitivities: [
        { source: 1, input: 'halfLife', share: 0.7 },
        { source: 0, input: 'rate', share: 0.3 },
      ],
      diagnostics: [{ ...warning('low-chance'), severity: 'info', fixes }, warning('thin-data')],
    });
    expect(risk.text).toMatch(/rate ≤ 2\/week, is 32% likely.*half-life of C2 \(70% of the doubt\): measure/);
    expect(betterOdds).toEqual(fixes);
    expect(warnings.map(({ code }) => code)).toEqual(['thin-data']);
  });

  test('is a grave warning where there is one, and the rest follow by gravity', () => {
    const codes = ['unused-param', 'never-tested', 'thin-data', 'mixed-releases'];
    const { risk, warnings } = summary({
      model: RANGED,
      chance: 0.32,
      diagnostics: codes.map((code) => warning(code)),
    });
    expect(risk.warning.code).toBe('mixed-releases');
    expect(warnings.map(({ code }) => code)).toEqual(['thin-data', 'never-tested', 'unused-param']);
  });

  test('is, of equal warnings, that on the most tested source', () => {
    const diagnostics = [warning('beyond-data', 6), warning('beyond-data', 2)];
    expect(summary({ model: RANGED, chance: 0.9, diagnostics }).risk.place.line).toBe(2);
  });
});

test.each([
  [{ confidence: 0.62 }, 'A confidence of 62% is within reach.'],
  [
    { confidence: null, chance: 0.2 },
    'Not even 50% confidence is within reach: testing that long gives a chance of 20%.',
  ],
])("a plan out of its data's reach has no number in its headline", (within, sentence) => {
  const reach = { beyond: [0], lookAgainAfter: 5, ...within };
  const { headline, badge, keyFigures } = summary({ model: RANGED, chance: 0.9, reach });
  expect(headlineText(headline)).toBe('The plan is out of the data’s reach');
  expect(headline.detail).toContain(`${sentence} Look again after 5 weeks of testing.`);
  expect(badge.tone).toBe('bad');
  expect(JSON.stringify(keyFigures)).not.toContain('weeks');
});

test('the nearest plan is set against the targets as they were written', () => {
  // One week takes the rate from 8 to 8 / e = 2.943, which is 47% over 2.
  const limits = [target(SYSTEM, 2), budget(SYSTEM, 1)];
  const model = { ...modelOf('testTime', [exponential(8, 1)], [], limits), unit: 'week' };
  const { caveat, missed } = nearestOf({ model, outcome: solve(model) });
  expect(caveat).toContain('misses the targets: it allows up to 47% more failures');
  expect(missed).toMatchObject([{ bound: 2, chance: undefined, value: expect.closeTo(8 / Math.E, 2) }]);
});

test('where the confidence does not fit, the nearest plan has less of it', () => {
  // The rate is under 4 nineteen times in twenty, and no testing changes that.
  const estimate = { ranges: [{ input: 'failureRate', low: 1, high: 4, id: 0 }] };
  const model = {
    ...modelOf('testTime', [{ growth: 2, estimate }], [], [target(SYSTEM, 4)]),
    confidence: 0.99,
  };
  const { caveat, missed } = nearestOf({ model, outcome: solve(model) });
  expect(caveat).toContain('it has 95%, where 99% is asked');
  expect(missed).toMatchObject([{ bound: 4, chance: 0.95 }]);
});
