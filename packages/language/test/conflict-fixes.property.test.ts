import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyze, applied } from './helpers.js';
import { randomModel } from './random-model.js';

/** The text with only the limits on these lines, which count from 1. */
function keeping(text, model, lines) {
  const dropped = model.limits.map(({ line }) => line).filter((line) => !lines.includes(line));
  return text
    .split('\n')
    .map((line, index) => (dropped.includes(index + 1) ? '' : line))
    .join('\n');
}

async function statusOf(text) {
  return (await analyze(text)).outcome?.status;
}

test('each conflict is irreducible, and each of its fixes ends it', async () => {
  let fixesTried = 0;
  await fc.assert(
    fc.asyncProperty(randomModel, async (text) => {
      const { model, outcome, diagnostics } = await analyze(text);
      expect(['optimal', 'infeasible']).toContain(outcome.status);

      for (const [index, { limits }] of (outcome.conflicts ?? []).entries()) {
        const lines = limits.map(({ limit }) => model.limits[limit].line);
        const alone = keeping(text, model, lines);
        expect(await statusOf(alone)).toBe('infeasible');
        for (const line of lines) {
          expect(
            await statusOf(
              keeping(
                text,
                model,
                lines.filter((other) => other !== line),
              ),
            ),
          ).toBe('optimal');
        }

        const errors = diagnostics.filter(({ conflict }) => conflict === index);
        expect(errors.map(({ range }) => range.start.line + 1)).toEqual(lines.toSorted((a, b) => a - b));
        for (const { message, fixes } of errors) {
          expect(message).not.toMatch(/undefined|NaN|Infinity| {2}/);
          expect(fixes.length).toBeGreaterThan(0);
          for (const fix of fixes) expect(await statusOf(applied(alone, fix)), fix.title).toBe('optimal');
          fixesTried += fixes.length;
        }
      }
    }),
    { seed: 1, numRuns: Number(process.env.RAT_PROPERTY_RUNS ?? 120), endOnFailure: true },
  );
  expect(fixesTried).toBeGreaterThan(150);
}, 600_000);
