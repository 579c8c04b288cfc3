import type { Recognition } from '../syntax/recognize.js';
import { piecesOf, type Piece } from './pieces.js';
import { spaceBetween } from './spacing.js';

const INDENT = '  ';
const LINE_END = /\r\n?|\n/g;

/**
 * One statement to a line, and one line of a body to a line. The writer's choices stand: a body kept on one line,
 * a list broken over several, single blank lines, and the blanks that align comments at the ends of lines.
 */
export function layOut(recognition: Recognition): string {
  const { text, newline } = recognition.source;
  const pieces = piecesOf(recognition);
  const output = text.startsWith('\uFEFF') ? ['\uFEFF'] : [];
  let body: 'none' | 'one line' | 'lines' = 'none';
  let indent = '';
  /** Whether the line so far holds nothing else. */
  let onlyComments = true;

  for (const [index, piece] of pieces.entries()) {
    const previous = index > 0 ? pieces[index - 1] : undefined;
    const breaks: number = previous && body !== 'one line' ? breaksBetween(previous, piece, onlyComments) : 0;
    if (breaks > 0) indent = INDENT.repeat(Number(body !== 'none') + extraDepth(piece));
    if (previous) output.push(breaks > 0 ? newline.repeat(breaks) + indent : spaceBefore(piece, previous));
    output.push(piece.role === 'comment' ? reindented(piece.text, indent, newline) : piece.text);

    onlyComments = piece.role === 'comment' && (onlyComments || breaks > 0);
    if (piece.role === 'open') body = isOneLine(pieces, index) ? 'one line' : 'lines';
    if (piece.role === 'close') body = 'none';
  }
  return output.join('') + (pieces.length > 0 ? newline : '');
}

function breaksBetween(previous: Piece, piece: Piece, onlyComments: boolean): number {
  const written = piece.gap.match(LINE_END)?.length ?? 0;
  const kept = Math.min(written, previous.role === 'open' ? 1 : 2);
  switch (piece.role) {
    case 'comment':
      return kept;
    case 'close':
      return 1;
    case 'start':
      return onlyComments ? kept : Math.max(1, kept);
    default: {
      const mayBreak = previous.role === 'comment' || /^[,(]$/.test(previous.text) || piece.text === ')';
      return mayBreak ? Math.min(1, written) : 0;
    }
  }
}

/** A comment is indented like what follows it, except that it stays inside a body or a list that is closing. */
function extraDepth({ role, text, precedes }: Piece): number {
  if (role === 'close') return -1;
  if (role !== 'comment') return Number(role === 'rest' && text !== ')');
  return Number(precedes === 'rest');
}

function spaceBefore(piece: Piece, previous: Piece): string {
  if (piece.role === 'comment') return /^ +$/.test(piece.gap) ? piece.gap : ' ';
  if (previous.role === 'comment') return ' ';
  return previous.role === 'open' && piece.role === 'close' ? '' : spaceBetween(previous.text, piece.text);
}

function isOneLine(pieces: readonly Piece[], open: number): boolean {
  for (let index = open + 1; ; index++) {
    const { gap, text, role } = pieces[index];
    if (/[\r\n]/.test(gap) || (role === 'comment' && /[\r\n]/.test(text))) return false;
    if (role === 'close') return true;
  }
}

/** Lines that begin with a star follow the comment's first; any others are left as they are. */
function reindented(comment: string, indent: string, newline: string): string {
  return comment
    .split(LINE_END)
    .map((line, index) => (index > 0 ? line.replace(/^[ \t]*\*/, `${indent} *`) : line).trimEnd())
    .join(newline);
}
