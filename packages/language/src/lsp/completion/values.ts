/** The names and units that fit where a value or a reference stands. */
import { TIME_UNIT_NAMES, type Dimension } from '@rat/core';
import { CompletionItemKind } from 'vscode-languageserver';
import { isLiteral, type Component, type Param } from '../../generated/ast.js';
import { writtenDimension } from '../../model/literals.js';
import { ROLES, type Role } from '../../model/roles.js';
import { symbolsOf } from '../../services/symbols.js';
import { readName, writeName } from '../../syntax/names.js';
import { dateTextOf, docCommentOf, type Named, type Syntax } from '../../syntax/parts.js';
import { argumentOf } from '../calls.js';
import type { Cursor, Suggestion } from '../cursor.js';
import { DECLARATIONS, textOf } from '../tokens.js';

/** A share is a number that may be written as a percentage. */
type Kind = Dimension | 'share' | 'date';

const ROLES_BY_KEYWORD: Readonly<Partial<Record<string, Role>>> = {
  ...ROLES,
  start: ROLES.date,
  ready: ROLES.date,
  closed: ROLES.date,
};

export function nameSuggestions(syntax: Syntax, cursor: Cursor): Suggestion[] {
  return candidates(syntax, cursor)
    .filter(({ name }) => name)
    .map((node) => {
      const doc = docCommentOf(node);
      const definition =
        node.$type === 'Param' ? node.value : node.$type === 'GrowthModel' ? node.call : undefined;
      return {
        label: node.name,
        kind: DECLARATIONS[node.$type].item,
        text: writeName(node.name),
        detail: definition && textOf(definition),
        docs: doc ? [{ text: doc }] : [],
      };
    });
}

function candidates(syntax: Syntax, cursor: Cursor): Named[] {
  const { state, line, call, place, current } = cursor;
  const symbols = symbolsOf(syntax.file);
  if (!state.terminals.has('NAME') || state.terminals.has('TEXT')) return [];
  if (call?.callee === 'fit') {
    if (call.argument === 'data') return current?.image.includes('/') ? [] : [...symbols.Data.values()];
    if (!argumentOf('fit', call.argument ?? '')?.dimension) return [];
  }
  if (state.terminals.has('NUMBER')) return paramsThatFit(syntax, cursor);
  if (call) return [];

  switch (line.at(0)?.image) {
    case 'sweep':
      return [...symbols.Param.values()];
    case 'growth':
      return place === 'source' ? [...symbols.GrowthModel.values()] : [];
    case 'interaction':
    case 'uses':
    case 'tests':
      return componentsNotYetUsed(syntax, cursor);
    default:
      return [];
  }
}

function paramsThatFit(syntax: Syntax, cursor: Cursor): Param[] {
  const [keyword, name] = cursor.before;
  const own = keyword.image === 'param' ? readName(name.image) : undefined;
  const wanted = kindsWanted(syntax, cursor);
  return [...symbolsOf(syntax.file).Param.values()].filter((param) => {
    const written = writtenKindOf(param);
    return param.name !== own && (!wanted || !written || wanted.includes(written));
  });
}

/** An interaction may name one component twice, so only a body has any that are used up. */
function componentsNotYetUsed({ file }: Syntax, { before, after, place }: Cursor): Component[] {
  const used = new Set(
    (place === 'file' ? [] : [before, after]).flatMap((tokens) =>
      tokens
        .filter((_, i) => /^(uses|tests|,)$/.test(tokens[i - 1]?.image))
        .map(({ image }) => readName(image)),
    ),
  );
  return [...symbolsOf(file).Component.values()].filter(({ name }) => !used.has(name));
}

export function unitSuggestions(syntax: Syntax, cursor: Cursor): Suggestion[] {
  const { state, before, neighbour } = cursor;
  if (!state.terminals.has('TIME_UNIT')) return [];
  const previous = before.at(-1);
  if (previous?.kind === 'number')
    return neighbour ? unitsAfter(neighbour.image, kindsWanted(syntax, cursor)) : [];
  // After `unit`, or after the slash or `per` of a rate.
  const fits =
    previous?.image === 'unit' ||
    (kindsWanted(syntax, { ...cursor, line: cursor.line.slice(0, -1) })?.includes('rate') ?? true);
  return fits ? TIME_UNIT_NAMES.map(suggestUnit) : [];
}

function unitsAfter(number: string, wanted: readonly Kind[] | undefined): Suggestion[] {
  const spellings: Partial<Record<Kind, string[]>> = {
    time: TIME_UNIT_NAMES.map((unit) => (Number(number) === 1 ? unit : `${unit}s`)),
    rate: [...TIME_UNIT_NAMES.map((unit) => `/${unit}`), 'FIT', 'per'],
    share: ['%'],
  };
  return (wanted?.flatMap((kind) => spellings[kind] ?? []) ?? Object.values(spellings).flat()).map(
    suggestUnit,
  );
}

function suggestUnit(label: string): Suggestion {
  return { label, kind: CompletionItemKind.Unit, ...(label === 'per' && { text: 'per ', leadsOn: true }) };
}

/** What the value at the cursor may be. Undefined for anything, as an operand in arithmetic may be. */
function kindsWanted({ file }: Syntax, { line, lead, call }: Cursor): Kind[] | undefined {
  const operator = line.findLast(({ kind }) => kind !== 'number')?.image ?? '';
  if (/^[-+*/(]$/.test(operator)) return undefined;
  if (call && call.callee !== 'fit')
    return [argumentOf(call.callee, call.argument ?? '')?.dimension ?? 'number'];
  if (line[0].image === 'sweep' && lead !== 'steps') {
    const swept = symbolsOf(file).Param.get(readName(line[1].image));
    const kind = swept && writtenKindOf(swept);
    return kind && [kind];
  }
  const role = ROLES_BY_KEYWORD[call ? (call.argument ?? '') : lead === 'to' ? line[0].image : lead];
  if (!role) return call ? [] : undefined;
  return role.share ? ['share'] : role.mayBeDate ? ['time', 'date'] : [role.dimension];
}

/** Undefined for a bare number, which takes its dimension from where it is used, and for arithmetic. */
function writtenKindOf({ value }: Param): Kind | undefined {
  if (isLiteral(value)) return value.percent ? 'share' : writtenDimension(value);
  return value && dateTextOf(value) !== undefined ? 'date' : undefined;
}
