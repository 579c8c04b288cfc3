import { describe, expect, test } from 'vitest';
import { fixture, URI_OF_MODEL } from './fixture.js';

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
    'growth G = power(¦scale: 1)',
    'component «"a b"» { } team T { tests ¦"a b" }',
    'data «d» { } growth G = fit(data: ¦d)',
    'param «p» = 1 testTime <= 2 * (1 + ¦p)',
  ])('%j', async (marked) => {
    const { ask, ranges } = fixture(marked);
    const links = (await ask('DefinitionProvider', 'getDefinition')) ?? [];
    expect(links.map(({ targetSelectionRange }) => targetSelectionRange)).toEqual(ranges);
  });
});

test('references and highlights find every spelling of a name, and no namesake of another kind', async () => {
  const { ask, ranges } = fixture(`
    component «caf\u00e9» { cost caf\u00e9 }
    param caf\u00e9 = 1
    interaction «"caf\u00e9"», «cafe\u0301» { }
    application caf\u00e9 { uses «¦caf\u00e9» } // caf\u00e9`);
  const references = async (includeDeclaration) =>
    (await ask('ReferencesProvider', 'findReferences', { context: { includeDeclaration } })).map(
      ({ range }) => range,
    );
  expect(await references(true)).toEqual(ranges);
  expect(await references(false)).toEqual(ranges.slice(1));
  expect(await ask('DocumentHighlightProvider', 'getDocumentHighlight')).toEqual(
    ranges.map((range, i) => ({ range, kind: i === 0 ? 3 : 2 })),
  );
});

describe('rename', () => {
  function renamed(marked, newName) {
    const { ask, edited } = fixture(marked);
    return ask('RenameProvider', 'rename', { newName }).then(
      ({ changes }) => edited(changes[URI_OF_MODEL]),
      ({ message }) => message,
    );
  }

  test.each([
    ['core', 'core'],
    ['"core"', 'core'],
    [' uses ', 'uses'],
    ['1-800 I', '"1-800 I"'],
    ['"1-800 I"', '"1-800 I"'],
    ['say "hi"', '"say \\"hi\\""'],
    ['核心', '核心'],
  ])('to %j writes %s', async (name, written) => {
    expect(await renamed('component "a b" { } application A { uses "a¦ b" }', name)).toBe(
      `component ${written} { } application A { uses ${written} }`,
    );
  });

  test('keeps a bare name apart from its neighbours', async () => {
    expect(await renamed('param"¦p"=1 sweep"p"from 1 to 2 steps 2', 'q')).toBe(
      'param q=1 sweep q from 1 to 2 steps 2',
    );
  });

  test('keeps a division from becoming a rate', async () => {
    expect(await renamed('param ¦p = 2 testTime <= 6 / p', 'week')).toBe(
      'param week = 2 testTime <= 6 / "week"',
    );
  });

  test('refuses a clash, an empty name and a keyword', async () => {
    expect(await renamed('component ¦a { }\ncomponent b { }', '"b"')).toBe(
      "'b' is already declared on line 2.",
    );
    expect(await renamed('component ¦a { }', '""')).toBe('A name cannot be empty.');
    expect(await renamed('compo¦nent a { }', 'b')).toMatch(/^Only a component/);
  });

  test('allows the name of another kind of thing', async () => {
    expect(await renamed('component ¦a { } param b = 1', 'b')).toBe('component b { } param b = 1');
  });

  test('mends a duplicate without touching the first', async () => {
    expect(await renamed('param p = 1 param ¦p = 2 testTime <= p', 'q')).toBe(
      'param p = 1 param q = 2 testTime <= p',
    );
  });

  test('starts from the name without its quotes', async () => {
    const { ask, ranges } = fixture('application «"1-¦800"» { }');
    expect(await ask('RenameProvider', 'prepareRenameWithName')).toEqual({
      range: ranges[0],
      placeholder: '1-800',
    });
  });
});
