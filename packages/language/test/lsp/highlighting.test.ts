import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { TIME_UNIT_SPELLINGS } from '@rat/core';
import { expect, test } from 'vitest';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';
import { KEYWORDS } from '../../src/syntax/places.js';
import { EVERY_RULE } from '../every-rule.js';

const require = createRequire(import.meta.url);
await oniguruma.loadWASM(readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm')));
const grammar = await new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async () => require('../../../../syntaxes/rat.tmLanguage.json'),
}).loadGrammar('source.rat');

/** The pieces of `text` whose innermost scope begins with `scope`. */
function scoped(text, scope) {
  let stack = textmate.INITIAL;
  return text.split('\n').flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, stack);
    stack = ruleStack;
    return tokens
      .filter(({ scopes }) => scopes.at(-1).startsWith(scope))
      .map(({ startIndex, endIndex }) => line.slice(startIndex, endIndex));
  });
}

test('tells the parts of a model apart', () => {
  const text = `
    model "Switch"
    unit week
    param target = 0.4 /week
    growth Mature = exponential(rate: 10, decay: speed)
    component basic { growth Mature coverage 90% }
    application "1-800 I" { uses basic, 核心 reliability >= 99% over 4 h failureRate <= target }
    minimize testTime
    sweep target from .2 to 2.5E+3 steps 10 log`;

  expect(scoped(text, 'keyword.control').join(' ')).toBe(
    'model unit param growth component growth coverage application uses over minimize sweep from to steps log',
  );
  expect(scoped(text, 'entity.name.type')).toEqual(['basic', '"1-800 I"', 'basic', '核心']);
  expect(scoped(text, 'entity.name.function')).toEqual(['Mature', 'Mature']);
  expect(scoped(text, 'support.function')).toEqual(['exponential']);
  expect(scoped(text, 'variable.other.property')).toEqual(['reliability', 'failureRate', 'testTime']);
  expect(scoped(text, 'variable.parameter')).toEqual(['rate', 'decay']);
  expect(scoped(text, 'variable.other.constant')).toEqual(['target', 'speed', 'target', 'target']);
  expect(scoped(text, 'constant.numeric').join(' ')).toBe('0.4 10 90 99 4 .2 2.5E+3 10');
  expect(scoped(text, 'keyword.other.unit')).toEqual(['week', '/week', '%', '%', 'h']);
});

test('a keyword used as a name is a name, across line breaks and comments too', () => {
  const text = 'component cost { weight cost }\napplication /* x */\n model { uses growth,\n day }';
  expect(scoped(text, 'entity.name.type')).toEqual(['cost', 'model', 'growth', 'day']);
  expect(scoped(text, 'keyword')).toEqual(['component', 'weight', 'application', 'uses']);
});

test.each(TIME_UNIT_SPELLINGS)('knows the unit %s', (unit) => {
  const text = `param a = 2${unit} param b = 2 per ${unit}`;
  expect(scoped(text, 'keyword.other.unit')).toEqual([unit, `per ${unit}`]);
});

test('comments and strings hide what they hold', () => {
  const text = '/** component\n a */ model "unit // 5" // param';
  expect(scoped(text, 'comment.block.documentation').join('')).toBe('/** component a */');
  expect(scoped(text, 'string').join('')).toBe('"unit // 5"');
  expect(scoped(text, 'comment.line')).toEqual(['// param']);
});

test('an unclosed string, call or body does not spill into the next declaration', () => {
  const text = 'component a { growth fit(data: "x\n}\ncomponent b {\ncomponent c { }';
  expect(scoped(text, 'entity.name.type')).toEqual(['a', 'b', 'c']);
});

test('knows every keyword of the grammar', () => {
  const scopes = ['keyword', 'variable.other.property', 'support.function'];
  const marked = new Set(
    scopes.flatMap((scope) => scoped(EVERY_RULE, scope)).flatMap((text) => text.split(' ')),
  );
  expect([...KEYWORDS].filter((keyword) => /^\w/.test(keyword) && !marked.has(keyword))).toEqual([]);
});

test('in arithmetic, a keyword is a param', () => {
  const text = 'param a = start * (team - 2 days) / data\ngrowth g = f(x: (to + 1) * 2 to cost, y: 1)';
  expect(scoped(text, 'keyword.control')).toEqual(['param', 'growth', 'to']);
  expect(scoped(text, 'variable.other.constant')).toEqual(['a', 'start', 'team', 'data', 'to', 'cost']);
  expect(scoped(text, 'variable.parameter')).toEqual(['x', 'y']);
});

test('dates, weekdays and the values of a filter are not names', () => {
  const text = `team QA { tests a, b workdays mon to thu, sat closed "2027-02-15", "2027-03-08" }
    data bugs { only file = since, until }`;
  expect(scoped(text, 'entity.name.type')).toEqual(['QA', 'a', 'b', 'bugs']);
  expect(scoped(text, 'constant.language')).toEqual(['mon', 'thu', 'sat']);
  expect(scoped(text, 'string.unquoted')).toEqual(['file', 'since', 'until']);
});
