import fc from 'fast-check';
import { expect, test } from 'vitest';
import { complete } from '../../src/editor/completion/complete.js';
import { documentLinks } from '../../src/editor/document-links.js';
import { foldingRanges } from '../../src/editor/folding.js';
import { hover } from '../../src/editor/hover/hover.js';
import { inlayHints } from '../../src/editor/inlay-hints.js';
import { definition, highlights } from '../../src/editor/navigation.js';
import { outline } from '../../src/editor/outline.js';
import { semanticTokens } from '../../src/editor/semantic-tokens.js';
import { signatureHelp } from '../../src/editor/signature-help.js';
import { fixture } from './fixture.js';

const MODEL = `model "M" unit week
param p = 4 /week
growth G = pareto(rate: p, scale: 2 weeks, shape: 3)
/** Doc. */ component a { growth G coverage 90% }
component "b c" { growth exponential(rate: 5, decay: 1) testTime >= 1 d }
interaction a, "b c" { failureRate = 0.01 }
application A {
  uses a, "b c"
  reliability >= 99% over 4 h
}
minimize testTime
sweep p from 1 to 2 steps 3 log`;

const WITH_FIT = `${MODEL}\ngrowth F = fit(data: "a.csv", family: gamma, until: 3)`;

const precedes = (a, b) => a.line < b.line || (a.line === b.line && a.character <= b.character);

async function expectSoundAnswers(text, cursors) {
  const { snapshot, whole, analysis } = fixture(text);
  const analyzed = await analysis();
  const answers = [
    foldingRanges(snapshot),
    documentLinks(snapshot, String),
    inlayHints(snapshot, analyzed, whole),
  ];
  for (const offset of cursors) {
    const { start: at } = snapshot.rangeOf({ offset, end: offset });
    const items = await complete(snapshot, at, {
      markup: 'markdown',
      snippets: true,
      listFolder: async () => [],
    });
    const misplaced = items.filter(
      ({ textEdit: { range } }) => !precedes(range.start, at) || !precedes(at, range.end),
    );
    expect(misplaced, text).toEqual([]);
    answers.push(items, signatureHelp(snapshot, at), definition(snapshot, at), highlights(snapshot, at));
    answers.push(await hover(snapshot, at, { markup: 'markdown', analysis: async () => analyzed }));
  }
  for (const { name, range, selectionRange } of outline(snapshot)) {
    expect(precedes(range.start, selectionRange.start) && precedes(selectionRange.end, range.end), text).toBe(
      true,
    );
    answers.push(name);
  }
  expect(JSON.stringify(answers), text).not.toMatch(/undefined|NaN/);
  expect(
    semanticTokens(snapshot).data.filter((number) => !(number >= 0)),
    text,
  ).toEqual([]);
}

const wordStarts = (text) => [...text.matchAll(/\b\w/g)].map(({ index }) => index);

test('every feature answers soundly at each key of typing a model', async () => {
  for (let typed = 0; typed <= WITH_FIT.length; typed++) {
    const text = WITH_FIT.slice(0, typed);
    await expectSoundAnswers(text, [...wordStarts(text).slice(-4), typed]);
  }
});

test('and with any stretch cut out of one', async () => {
  const cuts = [fc.constantFrom(MODEL, WITH_FIT), fc.nat(WITH_FIT.length), fc.nat(25)];
  const property = fc.asyncProperty(...cuts, async (whole, start, length) => {
    const text = whole.slice(0, start) + whole.slice(start + length);
    await expectSoundAnswers(text, wordStarts(text));
  });
  await fc.assert(property, { seed: 1, numRuns: 100 });
});
