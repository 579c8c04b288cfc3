import { join } from 'node:path';
import colors from 'picocolors';
import { expect, it } from 'vitest';
import { diagnosticsText } from '../src/text/diagnostics.js';
import { table } from '../src/text/table.js';

const style = colors.createColors(false);
const COLUMNS = [
  { title: 'Name', kind: 'name', cell: ([name]) => name },
  { title: 'Time', cell: ([, time]) => time },
  { title: 'Empty', cell: () => '' },
];

function frame(text, start, end) {
  const range = { start: { line: 0, character: start }, end: { line: 0, character: end } };
  const diagnostics = [{ severity: 'error', code: 'code', message: 'Wrong.', range }];
  return diagnosticsText({ name: 'a.rat', text }, diagnostics, { style, maxRows: 5 }).split('\n');
}

it('aligns wide characters and accents, and numbers on their points', () => {
  expect(
    table(
      COLUMNS,
      [
        ['決済', '12.5'],
        ['Cafe\u0301', '0.125'],
        ['a', '3'],
      ],
      style,
    ),
  ).toEqual(['Name    Time', '決済  12.5', 'Cafe\u0301   0.125', 'a      3']);
});

it('keeps both ends of a long name', () => {
  const [, row] = table(COLUMNS, [[`start${'-'.repeat(200)}end`, '1']], style);
  expect(row).toMatch(/^start-{18}…-{20}end +1$/);
});

it('shows control characters instead of obeying them', () => {
  expect(table(COLUMNS, [['a\x1b[2Jb', '1']], style)[1]).toMatch(/^a\ufffd\[2Jb/);
});

it('marks the right cells after tabs and wide characters', () => {
  expect(frame('\tuses 決済, 検索', 10, 12)).toEqual([
    'a.rat:1:11: error: Wrong. [code]',
    '  1 |  uses 決済, 検索',
    '    |             ^^^^',
    '',
  ]);
});

it("marks an imported file's own line, under its path from here", () => {
  const range = { start: { line: 1, character: 0 }, end: { line: 1, character: 4 } };
  const related = [{ message: 'First here.', range }];
  const diagnostics = [{ severity: 'error', code: 'code', message: 'Wrong.', file: 'b.rat', range, related }];
  const file = {
    name: join('plans', 'a.rat'),
    text: 'one\ntwo',
    texts: [{ file: 'b.rat', text: 'three\nfour' }],
  };
  expect(diagnosticsText(file, diagnostics, { style, maxRows: 5 }).split('\n')).toEqual([
    `${join('plans', 'b.rat')}:2:1: error: Wrong. [code]`,
    '  2 | four',
    '    | ^^^^',
    `    ${join('plans', 'a.rat')}:2: First here.`,
    '',
  ]);
});

it('shows only the neighbourhood of a mark in a very long line', () => {
  const [, line, marks] = frame(`${'a'.repeat(5000)}X${'b'.repeat(5000)}`, 5000, 5001);
  expect(line.length).toBeLessThan(220);
  expect(marks.indexOf('^')).toBe(line.indexOf('X'));
});
