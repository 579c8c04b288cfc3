import { expect, test } from 'vitest';
import { identifiers } from '../src/exports/names.js';
import { EXPORT_FORMATS, exportReport } from '../src/index.js';
import { EXAMPLE_6, FITTED, HOSTILE, INFEASIBLE, reportOf } from './models.js';

test('the AMPL text states the problem and selects MINOS, even where it is infeasible', async () => {
  const { text, warnings } = exportReport('ampl', await reportOf(INFEASIBLE, { target: 5 }));
  expect(warnings).toEqual([]);
  expect(text).toContain('var time_C2 >= 0, := 0;\nvar rate_C2 = 5 * exp((-2) * time_C2);');
  expect(text).toContain('minimize testTime:\n  time_C1 + time_C2 + time_C3;');
  expect(text).toContain('subject to limit_A:\n  rate_C1 + rate_C2 + rate_C3 <= 5;');
  expect(text).toContain('subject to limit_system:\n  time_C1 + time_C2 + time_C3 <= 1;');
  expect(text).toContain('option solver minos;\nsolve;');
});

test('a curve that has yet to peak is flat until it does', async () => {
  const report = await reportOf(
    'component s { growth delayedS(faults: 9, decay: 0.5, elapsed: 1) } testTime <= 5',
  );
  expect(exportReport('ampl', report).text).toContain('max((1 + time_s), 2)');
});

test.each(['ampl', 'nl'])('no name escapes its comment in %s', async (format) => {
  const report = await reportOf(HOSTILE);
  report.analysis.model.sources[0].name = 'a\nshell "x";\rshell "y";\u2028shell';
  const code = exportReport(format, report).text.replace(/#.*/g, '');
  expect(code).toMatch(/^[\w\s.,:;<>=()*+-]+$/);
  expect(code).not.toMatch(/\b(shell|alert)\b/);
});

test('identifiers are ASCII and never collide', () => {
  expect(['a b', 'a-b', 'a_b_2', 'Zähler', '呼', '処'].map(identifiers())).toEqual([
    'a_b',
    'a_b_2',
    'a_b_2_2',
    'Zahler',
    'x',
    'x_2',
  ]);
});

test.each([
  ['a confidence', `${FITTED} confidence 90%`, /cannot express the confidence/],
  [
    'a curve before its peak',
    'component s { growth delayedS(faults: 9, decay: 1) } testTime <= 5',
    /non-convex/,
  ],
  [
    'a concave stretch',
    'component s { growth delayedS(faults: 9, decay: 1, elapsed: 1.5) } testTime <= 5',
    /non-convex/,
  ],
])('warns of %s', async (_, text, warning) => {
  const report = await reportOf(text);
  expect(exportReport('nl', report).warnings.join()).toMatch(warning);
  expect(exportReport('ampl', report).text).toMatch(warning);
});

test('an S-shaped curve that is past its inflection needs no warning', async () => {
  const report = await reportOf(
    'component s { growth delayedS(faults: 9, decay: 1, elapsed: 2.5) } testTime <= 5',
  );
  expect(exportReport('nl', report).warnings).toEqual([]);
});

test('a model with nothing to test is refused', async () => {
  const report = await reportOf('component os { failureRate = 1 } failureRate <= 2');
  expect(exportReport('nl', report)).toEqual({ refusal: expect.stringContaining('constant') });
});

test.each(Object.keys(EXPORT_FORMATS))(
  '%s refuses a model with errors, and is otherwise repeatable',
  async (format) => {
    expect(exportReport(format, await reportOf('component {'))).toEqual({
      refusal: expect.stringContaining('errors'),
    });
    expect(exportReport(format, await reportOf(EXAMPLE_6)).text).toBe(
      exportReport(format, await reportOf(EXAMPLE_6)).text,
    );
  },
);
