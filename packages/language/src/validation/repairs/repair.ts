import type { Code } from '../catalogue.js';
import type { QuickFix, Problem } from '../problem.js';
import { spaceBetween } from '../../formatting/layout.js';
import type { Change, Reader } from './reader.js';
import { inserting, type Edit, type Span } from '../../syntax/span.js';

/** A guess at what was meant. It is believed only if the text reads on well with its changes made. */
export interface Repair {
  readonly code: Code;
  readonly message: string;
  readonly changes: readonly Change[];
  /** Default: what the first change replaces, or the token that it follows. */
  readonly span?: Span;
  /** The title under which the changes are offered as a fix. */
  readonly title?: string;
  /** Where the fixes are not simply the changes. */
  readonly fixes?: readonly QuickFix[];
  /** The mistake is plain to see, so the repair stands even if another mistake follows at once. */
  readonly isSure?: boolean;
  /** It stands even if the token that did not fit is a further mistake. */
  readonly isCertain?: boolean;
}

/** Looks at the token that does not fit, and at those around it, for one kind of mistake. */
export type Finder = (reader: Reader) => Iterable<Repair>;

export function problemOf({ code, message, changes, span, title, fixes }: Repair, reader: Reader): Problem {
  const [{ from, to }] = changes;
  return {
    code,
    message,
    span: span ?? (from < to ? reader.spanOf(from, to) : reader.at(from - 1)),
    fixes: fixes ?? (title === undefined ? [] : [quickFixOf(title, changes, reader)]),
  };
}

export function quickFixOf(title: string, changes: readonly Change[], reader: Reader): QuickFix {
  return { title, edits: changes.map((change) => editOf(change, reader)) };
}

/** The change, spaced as the formatter would space it. */
function editOf({ from, to, text }: Change, reader: Reader): Edit {
  const [before, after] = [reader.at(from - 1), reader.at(to)];
  const isJoined = (index: number): boolean =>
    reader.continuesLine(index) && reader.gapBefore(index).trim() === '';
  if (from === to && /^\w/.test(text)) return inserting(after.offset, `${text} `);

  const span = from === to ? { offset: before.end, end: before.end } : reader.spanOf(from, to);
  const [joinsLeft, joinsRight] = [from === to || isJoined(from), isJoined(to)];
  if (text === '' && !(joinsLeft && joinsRight)) return reader.source.removal(span);

  const left = joinsLeft ? spaceBetween(before.image, text || after.image) : '';
  const right = joinsRight && text ? spaceBetween(text, after.image) : '';
  return {
    offset: joinsLeft ? before.end : span.offset,
    end: joinsRight ? after.offset : span.end,
    newText: left + text + right,
  };
}
