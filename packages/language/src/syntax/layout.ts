import { CstUtils, type LeafCstNode } from 'langium';
import type { Syntax } from './parts.js';
import type { Edit } from './span.js';

const INDENT = '  ';
const LINE_END = /\r\n?|\n/g;

/** A token or a comment. */
interface Piece {
  readonly text: string;
  /** `start` begins a statement or a line of a body, and `rest` carries one on. */
  readonly role: 'start' | 'rest' | 'open' | 'close' | 'comment';
  /** The blanks written before it. */
  readonly gap: string;
  readonly leaf: LeafCstNode;
  /** For a comment, whether the next token carries a line on. */
  precedesRest?: boolean;
}

/**
 * One statement to a line, and one line of a body to a line. The writer's choices stand: a body kept on one line,
 * a list or a sum broken over several, single blank lines, and the blanks that align comments at the ends of lines.
 */
export function layOut(syntax: Syntax): Edit[] {
  const { text, newline } = syntax.source;
  const pieces = piecesOf(syntax);
  const edits: Edit[] = [];
  function change(offset: number, end: number, newText: string): void {
    if (text.slice(offset, end) !== newText) edits.push({ offset, end, newText });
  }
  let body: 'none' | 'one line' | 'lines' = 'none';
  let indent = '';
  /** Whether the line so far holds nothing else. */
  let onlyComments = true;
  /** For each open bracket, whether a line break follows it. */
  const brackets: boolean[] = [];

  for (const [index, piece] of pieces.entries()) {
    const previous = index > 0 ? pieces[index - 1] : undefined;
    const breaks: number = previous && body !== 'one line' ? breaksBetween(previous, piece, onlyComments) : 0;
    if (breaks > 0 && previous && isOpener(previous.text)) brackets[brackets.length - 1] = true;
    if (isCloser(piece.text)) brackets.pop();
    if (breaks > 0) indent = INDENT.repeat(Number(body !== 'none') + extraDepth(piece, brackets));
    const gap = !previous ? '' : breaks > 0 ? newline.repeat(breaks) + indent : spaceBefore(piece, previous);
    const written = piece.role === 'comment' ? reindented(piece.text, indent, newline) : piece.text;
    const { offset, end } = piece.leaf;
    if (written === text.slice(offset, end)) change(offset - piece.gap.length, offset, gap);
    else change(offset - piece.gap.length, end, gap + written);

    onlyComments = piece.role === 'comment' && (onlyComments || breaks > 0);
    if (isOpener(piece.text)) brackets.push(false);
    if (piece.role === 'open') body = isOneLine(pieces, index) ? 'one line' : 'lines';
    if (piece.role === 'close') body = 'none';
  }
  change(pieces.at(-1)?.leaf.end ?? startOf(text), text.length, pieces.length > 0 ? newline : '');
  return edits;
}

/** What stands between two pieces of text on one line, outside arithmetic. */
export function spaceBetween(left: string, right: string): string {
  return /^[,:%()\]/]/.test(right) || /[([/]$/.test(left) ? '' : ' ';
}

function piecesOf({ file, source }: Syntax): Piece[] {
  let end = startOf(source.text);
  const pieces: Piece[] = Array.from(file.$cstNode ? CstUtils.flattenCst(file.$cstNode) : [], (leaf) => {
    const gap = source.text.slice(end, leaf.offset);
    end = leaf.end;
    return { text: source.slice(leaf).trimEnd(), role: roleOf(leaf), gap, leaf };
  });
  for (let index = pieces.length - 2; index >= 0; index--) {
    const next = pieces[index + 1];
    if (pieces[index].role === 'comment')
      pieces[index].precedesRest = next.role === 'rest' || next.precedesRest;
  }
  return pieces;
}

function startOf(text: string): number {
  return text.startsWith('\uFEFF') ? 1 : 0;
}

function roleOf({ hidden, tokenType, astNode, offset }: LeafCstNode): Piece['role'] {
  if (hidden) return 'comment';
  if (tokenType.name === '{') return 'open';
  if (tokenType.name === '}') return 'close';
  const isLine = astNode.$containerProperty === 'statements' || astNode.$containerProperty === 'members';
  return isLine && astNode.$cstNode?.offset === offset ? 'start' : 'rest';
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
      const endsLine = previous.role === 'comment' || previous.text === ',' || isOpener(previous.text);
      const mayBreak = endsLine || isCloser(piece.text) || isOperator(previous) || isOperator(piece);
      return mayBreak ? Math.min(1, written) : 0;
    }
  }
}

/** A comment is indented like what follows it, except that it stays inside a body or a list that is closing. */
function extraDepth({ role, text, precedesRest }: Piece, brackets: readonly boolean[]): number {
  if (role === 'close') return -1;
  const depth = brackets.filter(Boolean).length;
  if (isCloser(text)) return depth;
  return role === 'rest' || precedesRest ? Math.max(1, depth) : 0;
}

function spaceBefore(piece: Piece, previous: Piece): string {
  if (piece.role === 'comment') return /^ +$/.test(piece.gap) ? piece.gap : ' ';
  if (previous.role === 'comment' || isOperator(previous) || isOperator(piece)) return ' ';
  // Any other plus or minus is a sign.
  if (previous.text === '-' || previous.text === '+') return '';
  if (piece.text === '(' && piece.leaf.astNode.$type === 'Parenthesized')
    return previous.text === '(' ? '' : ' ';
  return previous.role === 'open' && piece.role === 'close' ? '' : spaceBetween(previous.text, piece.text);
}

function isOperator({ role, leaf }: Piece): boolean {
  return role === 'rest' && leaf.astNode.$type === 'Binary';
}

function isOpener(text: string): boolean {
  return text === '(' || text === '[';
}

function isCloser(text: string): boolean {
  return text === ')' || text === ']';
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
