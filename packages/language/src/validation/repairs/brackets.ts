import { quoted } from '../wording.js';
import { LONGEST_BRACKETED, type Reader } from './reader.js';
import { inserting } from '../../syntax/span.js';
import type { Token } from '../../syntax/token.js';
import type { Repair } from './repair.js';

const CLOSERS: Readonly<Record<string, string>> = { '{': '}', '(': ')', '[': ']' };

export function* missingBrace(reader: Reader): Iterable<Repair> {
  const open = reader.openBrace();
  if (!open || reader.closesLater()) return;
  const { source } = reader;
  const dedent = open.image === '' ? undefined : dedentAfter(open, reader);
  const at = dedent ?? reader.index;
  const last = reader.at(at - 1);
  const isOneLine = source.lineOf(last) === source.lineOf(open);
  // The brace goes after any comment that ends the last line.
  const lineEnd = last.end + (/^[ \t]*\/\/[^\r\n]*/.exec(reader.gapBefore(at))?.[0].length ?? 0);
  const edit = isOneLine
    ? inserting(last.end, ' }')
    : inserting(lineEnd, `${source.newline}${source.indentOf(open)}}`);
  yield {
    code: 'missing-brace',
    message: `This '{' is never closed. Its '}' belongs at the end of line ${source.lineOf(last)}.`,
    span: open,
    changes: [{ from: at, to: at, text: '}' }],
    fixes: [{ title: "Add '}'", edits: [edit] }],
    isSure: true,
    isCertain: dedent !== undefined,
  };
}

/** Brackets of the wrong kind, or a pair where none belongs, as in `uses [a, b]`. */
export function* wrongBrackets(reader: Reader): Iterable<Repair> {
  const { index: open, token } = reader;
  if (token.kind !== 'symbol' || !(token.image in CLOSERS) || reader.isIn('Import')) return;
  const closer = CLOSERS[token.image];
  let depth = 0;
  const close = reader.find(open, ({ image }, index) => {
    depth += Number(image === token.image) - Number(image === closer);
    return depth === 0 || index > open + LONGEST_BRACKETED;
  });
  if (depth !== 0) return;

  const written = quoted(`${token.image}…${closer}`);
  for (const [left, right] of ['{}', '()', '[]', ['', '']]) {
    const meant = quoted(`${left}…${right}`);
    yield {
      code: left ? 'wrong-sign' : 'extra-sign',
      message: left ? `Write ${meant} here, not ${written}.` : `No brackets belong here.`,
      changes: [
        { from: open, to: open + 1, text: left },
        { from: close, to: close + 1, text: right },
      ],
      title: left ? `Change to ${meant}` : `Remove ${written}`,
      isSure: true,
    };
  }
}

/** `component: "iOS", "Android"` */
export function* listWithoutBrackets(reader: Reader): Iterable<Repair> {
  const from = reader.index - 3;
  if (reader.at(from - 2).image !== 'component' || !reader.isIn('FitOption', from)) return;
  let to = from + 1;
  while (reader.at(to).image === ',' && /^[,)]$/.test(reader.at(to + 2).image)) to += 2;
  if (to === from + 1) return;
  const span = reader.spanOf(from, to);
  yield {
    code: 'missing-sign',
    message: "Several components go between '[' and ']'.",
    span,
    changes: [
      { from, to: from, text: '[' },
      { from: to, to, text: ']' },
    ],
    fixes: [{ title: "Add '[…]'", edits: [inserting(span.offset, '['), inserting(span.end, ']')] }],
  };
}

/** Where the indentation says that the body ended, though what followed could be read as more of it. */
function dedentAfter(open: Token, reader: Reader): number | undefined {
  const { source } = reader;
  const depth = source.indentOf(open).length;
  let isIndented = false;
  for (let index = reader.statementStart(); index <= reader.index; index++) {
    const [token, state] = [reader.at(index), reader.stateBefore(index)];
    if (token.offset < open.end || !state || !state.isBetweenMembers) continue;
    if (source.lineOf(token) === source.lineOf(open) || source.indentOf(token).length > depth)
      isIndented = true;
    else if (isIndented && !reader.continuesLine(index)) return index;
  }
  return undefined;
}
