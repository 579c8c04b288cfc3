import { describe, expect, test } from 'vitest';
import { definition, highlights, references } from '../../src/editor/navigation.js';
import { prepareRename, rename } from '../../src/editor/rename.js';
import { fixture } from './fixture.js';

describe('go to definition', () => {
  test.each([
    'component «a» { }\napplication A { uses ¦a }',
    'application A { uses a¦, b }\ncomponent «"a"» { }',
    'component a { } component «b» { } interaction a, ¦b { }',
    'component a { growth ¦a } growth «a» = power(scale: 1)',
    'param «cost» = 1 component cost { cost co¦st }',
    'param «p» = 1 sweep ¦p from 1 to',
    'param «p» = 1 growth G = fit(until: ¦p)',
    'application A { uses ¦unknown }',
    '¦component a { }',
  ])('%j', (marked) => {
    const { snapshot, cursor, ranges } = fixture(marked);
    expect(definition(snapshot, cursor)).toEqual(ranges);
  });
});

test('references and highlights find every spelling of a name, and no namesake of another kind', () => {
  const { snapshot, cursor, ranges } = fixture(`
    component «caf\u00e9» { cost caf\u00e9 }
    param caf\u00e9 = 1
    interaction «"caf\u00e9"», «cafe\u0301» { }
    application caf\u00e9 { uses «¦caf\u00e9» } // caf\u00e9`);
  expect(references(snapshot, cursor, true)).toEqual(ranges);
  expect(references(snapshot, cursor, false)).toEqual(ranges.slice(1));
  expect(highlights(snapshot, cursor)).toEqual(ranges.map((range, i) => ({ range, kind: i === 0 ? 3 : 2 })));
});

describe('rename', () => {
  function renamed(marked, name) {
    const { snapshot, cursor, edited } = fixture(marked);
    const result = rename(snapshot, cursor, name);
    return result.refusal ?? edited(result.edits);
  }

  test.each([
    ['core', 'core'],
    ['"core"', 'core'],
    [' uses ', 'uses'],
    ['1-800 I', '"1-800 I"'],
    ['"1-800 I"', '"1-800 I"'],
    ['say "hi"', '"say \\"hi\\""'],
    ['核心', '核心'],
  ])('to %j writes %s', (name, written) => {
    expect(renamed('component "a b" { } application A { uses "a¦ b" }', name)).toBe(
      `component ${written} { } application A { uses ${written} }`,
    );
  });

  test('keeps a bare name apart from its neighbours', () => {
    expect(renamed('param"¦p"=1 sweep"p"from 1 to 2 steps 2', 'q')).toBe(
      'param q=1 sweep q from 1 to 2 steps 2',
    );
  });

  test('refuses a clash, an empty name and a keyword', () => {
    expect(renamed('component ¦a { }\ncomponent b { }', '"b"')).toBe("'b' is already declared on line 2.");
    expect(renamed('component ¦a { }', '""')).toBe('A name cannot be empty.');
    expect(renamed('compo¦nent a { }', 'b')).toMatch(/^Only a component/);
  });

  test('allows the name of another kind of thing', () => {
    expect(renamed('component ¦a { } param b = 1', 'b')).toBe('component b { } param b = 1');
  });

  test('mends a duplicate without touching the first', () => {
    expect(renamed('param p = 1 param ¦p = 2 testTime <= p', 'q')).toBe(
      'param p = 1 param q = 2 testTime <= p',
    );
  });

  test('starts from the name without its quotes', () => {
    const { snapshot, cursor, ranges } = fixture('application «"1-¦800"» { }');
    expect(prepareRename(snapshot, cursor)).toEqual({ range: ranges[0], placeholder: '1-800' });
  });
});
