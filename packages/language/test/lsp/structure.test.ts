import { expect, test } from 'vitest';
import { fixture, LEGEND } from './fixture.js';

test('the outline has declarations, and the limits within them', async () => {
  const { ask, ranges } = fixture(`
    param «p» = 2 /day
    component «a» { growth G }
    application «"A 1"» { uses a  mtbf >= /* why */
      2 h }
    interaction a, a { }
    minimize testTime
    component`);
  const symbols = await ask('DocumentSymbolProvider', 'getSymbols');
  expect(symbols.slice(0, 3).map(({ selectionRange }) => selectionRange)).toEqual(ranges);
  expect(symbols.map(({ detail }) => detail)).toEqual([
    '2 /day',
    'component',
    'application',
    'interaction',
    undefined,
  ]);
  expect(
    (await ask('DocumentSymbolProvider', 'getFlatSymbols')).map(({ name, containerName }) =>
      [containerName, name].join('>'),
    ),
  ).toEqual(['>p', '>a', '>A 1', 'A 1>mtbf >= 2 h', '>a × a', '>minimize testTime']);
});

test('bodies, calls and runs of comments fold', async () => {
  const { ask } = fixture(
    [
      '// one',
      '// two',
      'component a { // three',
      '  growth power(',
      '    scale: 1)',
      '}',
      'component b { }',
      '/**',
      ' */',
    ].join('\r\n'),
  );
  expect(await ask('FoldingRangeProvider', 'getFoldingRanges')).toEqual([
    { startLine: 0, endLine: 1, kind: 'comment' },
    { startLine: 2, endLine: 4 },
    { startLine: 3, endLine: 4 },
    { startLine: 7, endLine: 8, kind: 'comment' },
  ]);
});

test('semantic tokens tell a word by its place', async () => {
  const { ask, textIn } = fixture(
    'component cost { cost cost /* a\nb */ growth power(scale: 2 day) }\napplication day { uses cost mtbf >= 1 }',
  );
  const { data } = await ask('SemanticTokenProvider', 'semanticHighlight');
  const found = [];
  for (let i = 0, line = 0, character = 0; i < data.length; i += 5) {
    line += data[i];
    character = data[i] > 0 ? data[i + 1] : character + data[i + 1];
    const text = textIn({ start: { line, character }, end: { line, character: character + data[i + 2] } });
    const modifiers = LEGEND.tokenModifiers.filter((_, bit) => data[i + 4] & (1 << bit));
    found.push(`${text}:${[LEGEND.tokenTypes[data[i + 3]], ...modifiers].join('.')}`);
  }
  expect(found.join(' ')).toBe(
    'component:keyword cost:class.declaration cost:keyword cost:variable.readonly /* a:comment b */:comment ' +
      'growth:keyword power:function.defaultLibrary scale:parameter 2:number day:number ' +
      'application:keyword day:namespace.declaration uses:keyword cost:class mtbf:property >=:operator 1:number',
  );
});

test('each path is a link, and the name of a data declaration is none', async () => {
  const { ask, ranges } = fixture(String.raw`import "«../b.rat»"
    data d { file "«logs\a.csv»" sheet "b" }
    growth G = fit(sheet: "b", data: "«\\server\share\bugs.csv»")
    growth H = fit(data: "d")`);
  const targets = ['file:///b.rat', 'file:///models/logs/a.csv', 'file://server/share/bugs.csv'];
  expect(await ask('DocumentLinkProvider', 'getDocumentLinks')).toMatchObject(
    targets.map((target, i) => ({ target, range: ranges[i] })),
  );
});

test('formatting edits an untidy text, and neither a tidy nor a broken one', async () => {
  const formattingEdits = (text) => fixture(text).ask('Formatter', 'formatDocument');
  const { text, edited } = fixture('testTime<=3\nminimize   failureRate');
  expect(edited(await formattingEdits(text))).toMatch(/^testTime <= 3\n+minimize failureRate\n$/);
  expect(await formattingEdits('testTime <= 3\n')).toEqual([]);
  expect(await formattingEdits('testTime<=3 component {')).toEqual([]);
});
