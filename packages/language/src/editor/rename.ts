import type { Position, Range, TextEdit } from 'vscode-languageserver';
import { quoted } from '../diagnostics/wording.js';
import { symbolsOf } from '../services/symbols.js';
import { readName, writeName } from '../syntax/names.js';
import { extentOf, type Snapshot } from './snapshot.js';
import { occurrencesOf, symbolAt } from './occurrences.js';

export function prepareRename(
  snapshot: Snapshot,
  position: Position,
): { range: Range; placeholder: string } | null {
  const symbol = symbolAt(snapshot, position);
  return symbol ? { range: snapshot.rangeOf(symbol.span), placeholder: symbol.target.name } : null;
}

/** The new name may come with or without quotes; it is written with them only where it needs them. */
export function rename(
  snapshot: Snapshot,
  position: Position,
  typed: string,
): { edits: TextEdit[] } | { refusal: string } {
  const target = symbolAt(snapshot, position)?.target;
  if (!target) return { refusal: 'Only a component, application, param or growth model can be renamed.' };

  const name = nameFrom(typed);
  if (name.trim() === '') return { refusal: 'A name cannot be empty.' };
  const rival = symbolsOf(snapshot.file)[target.$type].get(name);
  if (rival && rival !== target) {
    const line = snapshot.rangeOf(extentOf(rival)).start.line + 1;
    return { refusal: `${quoted(name)} is already declared on line ${line}.` };
  }

  const written = writeName(name);
  const edits = occurrencesOf(snapshot, target).map(({ span }) => {
    // A quoted name may touch the words beside it, which a bare one would run into.
    const gap = (offset: number): string =>
      /[\p{ID_Continue}]/u.test(snapshot.text.charAt(offset)) ? ' ' : '';
    return { range: snapshot.rangeOf(span), newText: gap(span.offset - 1) + written + gap(span.end) };
  });
  return { edits };
}

function nameFrom(typed: string): string {
  const line = typed.trim().replace(/[\r\n]+/g, ' ');
  return /^".*"$/.test(line) ? readName(line) : line.normalize('NFC');
}
