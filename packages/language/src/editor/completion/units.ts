import { TIME_UNIT_NAMES, type Dimension } from '@rat/core';
import { CompletionItemKind } from 'vscode-languageserver';
import type { Cursor } from '../cursor.js';
import type { Snapshot } from '../snapshot.js';
import { wantedBy, type Wanted } from './dimensions.js';
import type { Suggestion } from './suggestion.js';

export function unitSuggestions(snapshot: Snapshot, cursor: Cursor): Suggestion[] {
  const { state, before, neighbour } = cursor;
  if (!state.terminals.has('TIME_UNIT')) return [];
  if (before.at(-1)?.kind === 'number') {
    return neighbour ? unitsAfter(neighbour.image, wantedBy(snapshot, cursor, 1)) : [];
  }
  // After `unit`, or after the slash or `per` of a rate.
  const fits = before.at(-1)?.image === 'unit' || (wantedBy(snapshot, cursor, 2) ?? 'rate') === 'rate';
  return fits ? TIME_UNIT_NAMES.map((unit) => suggest(unit)) : [];
}

function unitsAfter(number: string, wanted: Wanted | undefined): Suggestion[] {
  const spellings: Record<Dimension | 'share', string[]> = {
    time: TIME_UNIT_NAMES.map((unit) => (Number(number) === 1 ? unit : `${unit}s`)),
    rate: [...TIME_UNIT_NAMES.map((unit) => `/${unit}`), 'FIT', 'per'],
    share: ['%'],
    number: [],
  };
  return (wanted ? spellings[wanted] : Object.values(spellings).flat()).map(suggest);
}

function suggest(label: string): Suggestion {
  return { label, kind: CompletionItemKind.Unit, ...(label === 'per' && { text: 'per ', leadsOn: true }) };
}
