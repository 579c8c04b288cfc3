import fc from 'fast-check';
import { expect, test } from 'vitest';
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

const NEWER = `import "b.rat"
param n = -(2 + 1) * -n0 param n0 = 1 param last = "2027-01-04" + 6 weeks
data d { file "a.csv", "b.csv" only V = "2.*", 3 column key = Id since "2024-01-01" }
component a { growth exponential(rate: 12 / 4 weeks, halfLife: 1 week to 2 weeks) testers <= n }
component b { growth fit(data: d, component: ["x", "y"]) ready last recovery 1 h }
start "2027-01-04" deadline last closed "2027-01-05" to "2027-01-06"
team T { testers n tests a, b workdays mon to sat }
availability >= 99%`;

const AT_A_CURSOR = [
  ['SignatureHelp', 'provideSignatureHelp'],
  ['DefinitionProvider', 'getDefinition'],
  ['DocumentHighlightProvider', 'getDocumentHighlight'],
];

const precedes = (a, b) => a.line < b.line || (a.line === b.line && a.character <= b.character);

async function expectSoundAnswers(text, cursors) {
  const { ask, hover, suggestions, positionAt } = fixture(text);
  const answers = [
    await ask('FoldingRangeProvider', 'getFoldingRanges'),
    await ask('DocumentLinkProvider', 'getDocumentLinks'),
    await ask('InlayHintProvider', 'getInlayHints'),
  ];
  for (const offset of cursors) {
    const at = positionAt(offset);
    const items = await suggestions({ position: at });
    const misplaced = items.filter(
      ({ textEdit: { range } }) => !precedes(range.start, at) || !precedes(at, range.end),
    );
    expect(misplaced, text).toEqual([]);
    answers.push(items, await hover({ position: at }));
    for (const [provider, method] of AT_A_CURSOR) answers.push(await ask(provider, method, { position: at }));
  }
  for (const { name, range, selectionRange } of await ask('DocumentSymbolProvider', 'getSymbols')) {
    expect(precedes(range.start, selectionRange.start) && precedes(selectionRange.end, range.end), text).toBe(
      true,
    );
    answers.push(name);
  }
  expect(JSON.stringify(answers), text).not.toMatch(/undefined|NaN/);
  expect(
    (await ask('SemanticTokenProvider', 'semanticHighlight')).data.filter((number) => !(number >= 0)),
    text,
  ).toEqual([]);
}

const wordStarts = (text) => [...text.matchAll(/\b\w/g)].map(({ index }) => index);

test.each([WITH_FIT, NEWER])(
  'every feature answers soundly at each key of typing model %#',
  async (whole) => {
    for (let typed = 0; typed <= whole.length; typed++) {
      const text = whole.slice(0, typed);
      await expectSoundAnswers(text, [...wordStarts(text).slice(-4), typed]);
    }
  },
);

test('and with any stretch cut out of one', async () => {
  const cuts = [fc.constantFrom(MODEL, WITH_FIT, NEWER), fc.nat(WITH_FIT.length), fc.nat(25)];
  const property = fc.asyncProperty(...cuts, async (whole, start, length) => {
    const text = whole.slice(0, start) + whole.slice(start + length);
    await expectSoundAnswers(text, wordStarts(text));
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});
