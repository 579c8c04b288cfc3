import { CompletionItemKind } from 'vscode-languageserver';
import type { Component, Param } from '../../generated/ast.js';
import { symbolsOf, type Named } from '../../services/symbols.js';
import { readName, writeName } from '../../syntax/names.js';
import { docCommentOf } from '../../syntax/parse.js';
import type { Cursor } from '../cursor.js';
import type { Snapshot } from '../snapshot.js';
import { wantedBy, writtenDimensionOf } from './dimensions.js';
import type { Suggestion } from './suggestion.js';

const KINDS = {
  Component: CompletionItemKind.Class,
  Application: CompletionItemKind.Module,
  GrowthModel: CompletionItemKind.Function,
  Param: CompletionItemKind.Constant,
} as const;

export function nameSuggestions(snapshot: Snapshot, cursor: Cursor): Suggestion[] {
  return candidates(snapshot, cursor)
    .filter(({ name }) => name)
    .map((node) => {
      const doc = docCommentOf(node);
      const definition =
        node.$type === 'Param' ? node.value : node.$type === 'GrowthModel' ? node.call : undefined;
      return {
        label: node.name,
        kind: KINDS[node.$type],
        text: writeName(node.name),
        detail: definition && snapshot.textOf(definition),
        docs: doc ? [{ text: doc }] : [],
      };
    });
}

function candidates(snapshot: Snapshot, cursor: Cursor): Named[] {
  const { state, before, call, place } = cursor;
  const symbols = symbolsOf(snapshot.file);
  if (!state.terminals.has('NAME') || call?.callee === 'fit') return [];
  if (state.terminals.has('NUMBER')) return paramsThatFit(snapshot, cursor);
  if (call) return [];

  switch (before.at(-1)?.image) {
    case 'sweep':
      return [...symbols.Param.values()];
    case 'growth':
      return place === 'source' ? [...symbols.GrowthModel.values()] : [];
    case 'interaction':
    case 'uses':
    case ',':
      return componentsNotYetUsed(snapshot, cursor);
    default:
      return [];
  }
}

function paramsThatFit(snapshot: Snapshot, cursor: Cursor): Param[] {
  const [keyword, name] = cursor.before;
  const own = keyword.image === 'param' ? readName(name.image) : undefined;
  const wanted = wantedBy(snapshot, cursor);
  return [...symbolsOf(snapshot.file).Param.values()].filter((param) => {
    const written = writtenDimensionOf(param);
    return param.name !== own && (!wanted || !written || written === wanted);
  });
}

/** An interaction may name one component twice, so only an application has any that are used up. */
function componentsNotYetUsed({ file }: Snapshot, { before, after, place }: Cursor): Component[] {
  const lists = place === 'application' ? [before, after] : [];
  const used = new Set(
    lists.flatMap((tokens) =>
      tokens.filter((_, i) => /^(uses|,)$/.test(tokens[i - 1]?.image)).map(({ image }) => readName(image)),
    ),
  );
  return [...symbolsOf(file).Component.values()].filter(({ name }) => !used.has(name));
}
