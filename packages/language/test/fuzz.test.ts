import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CATALOGUE } from '../src/validation/catalogue.js';
import { format, loadModel } from '../src/index.js';
import { syntaxOf } from '../src/syntax/parts.js';
import { KEYWORDS } from '../src/syntax/places.js';
import { scan } from '../src/syntax/scanner.js';
import { ratServices } from '../src/analysis/documents.js';
import { EVERY_RULE } from './every-rule.js';
import { applied, host, offsetOf } from './helpers.js';
import { randomModel } from './random-model.js';

const runs = (numRuns) => ({
  seed: 7,
  numRuns: Number(process.env.RAT_PROPERTY_RUNS ?? numRuns),
  endOnFailure: true,
});

const examples = Object.values(CATALOGUE).flatMap(({ example }) => example ?? []);
const junk = fc.oneof(
  fc.constantFrom(...[...KEYWORDS].map((name) => ` ${name} `)),
  fc.constantFrom(
    ...'{}()[],:;=<>%/\\"\'#*-.0 \n\r\t\u00A0\uFEFF\0“≤',
    '',
    '/*',
    '*/',
    '//',
    '1e999',
    '\uD800',
    'day',
    'toString',
  ),
  fc.string({ unit: 'grapheme', maxLength: 3 }),
);
const mutation = fc.record({
  place: fc.nat(),
  removed: fc.constantFrom(0, 0, 1, 1, 2, 9, 40, 1e6),
  inserted: junk,
});
const mutated = fc
  .tuple(
    fc.oneof(randomModel, fc.constantFrom(...examples), fc.constant(EVERY_RULE)),
    fc.array(mutation, { minLength: 1, maxLength: 5 }),
  )
  .map(([text, mutations]) =>
    mutations.reduce((result, { place, removed, inserted }) => {
      const at = place % (result.length + 1);
      return result.slice(0, at) + inserted + result.slice(at + removed);
    }, text),
  );

test('mutated text gives a model or plain errors, and the repaired tokens always parse', async () => {
  const parser = ratServices().parser.LangiumParser;
  await fc.assert(
    fc.asyncProperty(mutated, async (text) => {
      // The first error ends the first parse. A second would come from the repaired tokens.
      const { parserErrors, value } = parser.parse(text);
      expect(parserErrors.slice(1)).toEqual([]);
      if (parserErrors.length > 0) expect(syntaxOf(value).problems).not.toEqual([]);
      const { model, diagnostics } = await loadModel(text, { host });
      expect(model === undefined).toBe(diagnostics.some(({ severity }) => severity === 'error'));
      for (const { message, range, fixes = [] } of diagnostics) {
        expect(message).toMatch(/^[^\r\n]{8,400}$/);
        expect(message).not.toMatch(/undefined|\[object|token/i);
        expect(offsetOf(text, range.start)).toBeLessThanOrEqual(offsetOf(text, range.end));
        expect(offsetOf(text, range.end)).toBeLessThanOrEqual(text.length);
        for (const fix of fixes) expect(applied(text, fix)).not.toBe(text);
      }
    }),
    runs(2000),
  );
}, 600_000);

const gap = fc.oneof(
  { arbitrary: fc.constant(' '), weight: 12 },
  {
    arbitrary: fc.constantFrom(
      '\n',
      '\n\n\n',
      '\t',
      '\r\n',
      ' // a\n',
      ' /* b */',
      '\n/** c\n  * d */ ',
      '\n// e\n\n',
    ),
    weight: 4,
  },
);

test('formatting keeps every token and comment, and is idempotent', () => {
  function contentOf(text) {
    const { tokens, comments } = scan(text);
    const parts = [...tokens, ...comments].sort((a, b) => a.offset - b.offset);
    return parts.map(({ offset, end }) => text.slice(offset, end).replace(/\s+/g, ' '));
  }
  fc.assert(
    fc.property(
      fc.oneof(randomModel, fc.constant(EVERY_RULE)),
      fc.array(gap, { minLength: 101, maxLength: 101 }),
      (model, gaps) => {
        const text = scan(model)
          .tokens.map(({ image }, index) => gaps[index % gaps.length] + image)
          .join('');
        const once = format(text).text;
        expect(contentOf(once)).toEqual(contentOf(text));
        expect(format(once).text).toBe(once);
      },
    ),
    runs(200),
  );
}, 600_000);
