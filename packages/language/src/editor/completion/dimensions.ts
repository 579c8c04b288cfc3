import type { Dimension } from '@rat/core';
import { isLiteral, type Param } from '../../generated/ast.js';
import { symbolsOf } from '../../services/symbols.js';
import { readName } from '../../syntax/names.js';
import { argumentOf } from '../calls.js';
import type { Cursor } from '../cursor.js';
import type { Snapshot } from '../snapshot.js';

/** A share is a number that may be written as a percentage. */
export type Wanted = Dimension | 'share';

const BY_KEYWORD = new Map<string, Wanted>([
  ['testTime', 'time'],
  ['mtbf', 'time'],
  ['over', 'time'],
  ['failureRate', 'rate'],
  ['reliability', 'share'],
  ['coverage', 'share'],
  ['confidence', 'share'],
  ['cost', 'number'],
  ['weight', 'number'],
  ['frequency', 'number'],
  ['steps', 'number'],
]);

/** What the value at the cursor has to be, `typed` of its tokens being there already. Undefined for anything. */
export function wantedBy({ file }: Snapshot, { before, call }: Cursor, typed = 0): Wanted | undefined {
  if (call) return argumentOf(call.callee, call.argument ?? '')?.dimension ?? 'number';
  if (before[0].image === 'param') return undefined;

  const lead = before.slice(0, before.length - typed).findLast(({ kind }) => kind === 'word')?.image ?? '';
  if (lead !== 'from' && lead !== 'to') return BY_KEYWORD.get(lead);
  const swept = symbolsOf(file).Param.get(readName(before[1].image));
  return swept && writtenDimensionOf(swept);
}

/** Undefined for a bare number, which takes its dimension from where it is used. */
export function writtenDimensionOf({ value }: Param): Wanted | undefined {
  if (!isLiteral(value)) return undefined;
  if (value.percent) return 'share';
  if (value.fit || value.perUnit) return 'rate';
  return value.unit === undefined ? undefined : 'time';
}
