import { TIME_UNIT_SPELLINGS } from '@rat/core';
import { AstUtils, createLangiumParser, CstUtils, GrammarUtils } from 'langium';
import { expect, test } from 'vitest';
import { dateTextOf } from '../src/syntax/parts.js';
import { KEYWORDS } from '../src/syntax/places.js';
import { parse, ratServices } from '../src/analysis/documents.js';
import { EVERY_RULE } from './every-rule.js';

function bracketed(value) {
  if (value.$type === 'Binary')
    return `[${bracketed(value.left)} ${value.operator} ${bracketed(value.right)}]`;
  if (value.$type === 'Negation') return `[- ${bracketed(value.value)}]`;
  return value.$type === 'Parenthesized' ? bracketed(value.value) : value.$cstNode.text;
}

test.each([
  ['1 + 2 * 3 - 4', '[[1 + [2 * 3]] - 4]'],
  ['8 / 4 / 2', '[[8 / 4] / 2]'],
  ['a * (6 weeks -2 days)', '[a * [6 weeks - 2 days]]'],
  ['12 / 4 weeks', '[12 / 4 weeks]'],
  ['5/week', '5/week'],
  ['5 / week * 2', '[5 / week * 2]'],
  ['5 per week', '5 per week'],
  ['5 / weekly', '[5 / weekly]'],
  ['(5) / week', '[5 / week]'],
  ['5 / "week"', '[5 / "week"]'],
  ['-5 - -a', '[-5 - [- a]]'],
  ['cost -2', '[cost - 2]'],
])('%s is read as %s', (text, reading) => {
  const { file, problems } = parse(`param week = 2 param p = ${text}`);
  expect(problems).toEqual([]);
  expect(bracketed(file.statements[1].value)).toBe(reading);
});

test('a sign belongs to its number, and a number in a filter stays as written', () => {
  const [a, b, data] = parse('param a = -2.5e1 param b = +3 data d { only Version = 2.10 }').file.statements;
  expect([a.value.number, b.value.number, data.members[0].values[0].text]).toEqual([-25, 3, '2.10']);
});

test('no word is reserved', () => {
  for (const w of [...KEYWORDS, ...TIME_UNIT_SPELLINGS].filter((word) => /^\w/.test(word))) {
    const { problems, references } =
      parse(`param ${w} = 1 growth ${w} = f(${w}: ${w} to ${w}) data ${w} { only ${w} = ${w} }
      component ${w} { growth ${w} cost ${w} } interaction ${w}, ${w} { growth fit(data: ${w}, component: ${w}) }
      team ${w} { tests ${w} } application ${w} { uses ${w}, ${w} } sweep ${w} from ${w} to ${w} steps ${w} model ${w}`);
    expect([w, problems]).toEqual([w, []]);
    expect(references.map(({ ref }) => ref?.name)).toEqual(Array(14).fill(w));
  }
});

test('text in quotes is a param if one has that name, and otherwise a date', () => {
  const { statements } = parse(
    'param "2027-01-04" = 1 start "2027-01-04" start "2027-01-05" start later',
  ).file;
  expect(statements.slice(1).map(({ value }) => dateTextOf(value))).toEqual([
    undefined,
    '2027-01-05',
    undefined,
  ]);
});

test("the tree builder gives the leaves, ranges and owners that Langium's own does", () => {
  const text = `// First.\n${EVERY_RULE.replaceAll(' * ', ' /* a */ * /* b */ ')}// Last.`;
  const ours = parse(text).file;
  const theirs = createLangiumParser(ratServices()).parse(text).value;
  const leavesOf = ({ $cstNode }) =>
    CstUtils.flattenCst($cstNode)
      .map(({ text, offset, length, hidden, tokenType, grammarSource }) => [
        text,
        offset,
        length,
        hidden,
        tokenType.name,
        grammarSource?.$type,
      ])
      .toArray();
  const nodesOf = (file) =>
    AstUtils.streamAst(file)
      .map(({ $type, $cstNode }) => [
        $type,
        $cstNode.text,
        $cstNode.astNode.$type,
        $cstNode.root.fullText === text,
        GrammarUtils.findNodeForProperty($cstNode, 'name')?.offset,
        CstUtils.findCommentNode($cstNode, ['BLOCK_COMMENT'])?.text,
        CstUtils.findLeafNodeAtOffset(file.$cstNode, $cstNode.offset).astNode.$type,
      ])
      .toArray();
  expect(leavesOf(ours)).toEqual(leavesOf(theirs));
  expect(nodesOf(ours)).toEqual(nodesOf(theirs));
  expect(ours.statements[2].$cstNode.range).toEqual({
    start: { line: 3, character: 0 },
    end: { line: 3, character: 9 },
  });
  ratServices().references.Linker.takeReferences();
});
