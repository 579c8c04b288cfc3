import { quote } from '../../syntax/names.js';
import { inserting, replacing } from '../../syntax/span.js';
import { quoted } from '../../syntax/wording.js';
import { changing, type Reader, type Repair } from './reader.js';

const INVISIBLE = /^[\p{Z}\p{Cc}\p{Cf}]$/u;

export function* invisibleCharacter(reader: Reader): Iterable<Repair> {
  const { index: from, token } = reader;
  if (!INVISIBLE.test(token.image)) return;
  const to = reader.find(
    from + 1,
    ({ image }, index) => !INVISIBLE.test(image) || !reader.continuesLine(index),
  );
  const span = reader.spanOf(from, to);
  const isSpace = /\p{Z}/u.test(token.image);
  const kind = /[\u00A0\u202F]/.test(token.image)
    ? 'a no-break space'
    : isSpace
      ? 'a special kind of space'
      : 'an invisible character';
  const plain = reader.source
    .slice(span)
    .replace(/\p{Z}/gu, ' ')
    .replace(/[^ \t]/g, '');
  yield {
    code: 'invisible-character',
    message: `There is ${kind} (${codePointOf(token.image)}) here, as often comes with pasted text.`,
    changes: [{ from, to, text: '' }],
    fixes: [{ title: isSpace ? 'Change to a plain space' : 'Remove it', edits: [replacing(span, plain)] }],
    isSure: true,
  };
}

export function* wrongQuotes({ index, token: { kind, image } }: Reader): Iterable<Repair> {
  if (kind !== 'misquoted' && kind !== 'unclosed-string') return;
  const text = quote(kind === 'misquoted' ? image.slice(1, -1) : image.slice(1));
  const repair = { ...changing(index, index + 1, text), isSure: true };
  if (kind === 'misquoted')
    yield { code: 'wrong-quotes', message: 'Use straight double quotes: "…".', ...repair };
  else yield { code: 'unclosed-quote', message: 'This quote is not closed on its line.', ...repair };
}

export function* unclosedComment({ index, token }: Reader): Iterable<Repair> {
  if (token.kind !== 'unclosed-comment') return;
  const { offset } = token;
  const lineEnd = offset + token.image.search(/[\r\n]|$/);
  yield {
    code: 'unclosed-comment',
    message: "This comment is never closed with '*/'.",
    span: { offset, end: offset + 2 },
    changes: [{ from: index, to: index + 1, text: '' }],
    fixes: [{ title: 'Close it at the end of this line', edits: [inserting(lineEnd, ' */')] }],
    isSure: true,
  };
}

export function* foreignComment(reader: Reader): Iterable<Repair> {
  const { index: from, token, source } = reader;
  const opening = source.text.slice(token.offset, token.offset + 80);
  const marker = (source.startsLine(token) ? /^(#+|--+|%+|;+(?= +\S))/ : /^(#+|--+)/).exec(opening)?.[0];
  if (!marker) return;
  const span = { offset: token.offset, end: token.offset + marker.length };
  yield {
    code: 'foreign-comment',
    message: `A comment starts with '//', not ${quoted(marker)}.`,
    span,
    changes: [{ from, to: reader.find(from + 1, (_, index) => !reader.continuesLine(index)), text: '' }],
    fixes: [{ title: "Change to '//'", edits: [replacing(span, '//')] }],
    isSure: true,
  };
}

function codePointOf(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}
