import { OPENERS, usualRelationOf } from '../../syntax/places.js';
import type { Token } from '../../syntax/scanner.js';
import { inserting } from '../../syntax/span.js';
import { quoted } from '../../syntax/wording.js';
import { changing, dropping, LONGEST_BRACKETED, quickFixOf, type Reader, type Repair } from './reader.js';

const RELATION_SIGN = /^[<>=:≤≥⩽⩾≦≧＜＞＝]+$/;
const REMOVABLE = /^([;,:=})\].$；，]|<=)$/;

const NEEDLESS: Readonly<Partial<Record<string, string>>> = {
  ';': "No ';' is needed: a statement simply ends.",
  '}': "This '}' closes nothing.",
  ')': "This ')' closes nothing.",
};

/** Signs that people write for another, most likely first. */
const MEANT: Readonly<Record<string, readonly string[]>> = {
  '=': [':'],
  ':': ['='],
  ':=': ['=', ':'],
  '==': ['='],
  '=>': [':'],
  '<-': ['='],
  ';': [','],
  '+': [','],
  '&': [','],
  '*': [','],
  '×': ['*', ','],
  '·': ['*'],
  '÷': ['/'],
  '-': [','],
  '->': [','],
  '<->': [','],
  '、': [','],
  '\\': ['/'],
  ']': ['}', ')'],
  ')': ['}', ']'],
};

/** `<`, `≤`, `:`, `=<`, `==` and the like after the quantity of a limit, or nothing at all. */
export function* wrongRelation(reader: Reader): Iterable<Repair> {
  const from = [reader.index, reader.index - 1].find((index) =>
    reader.stateBefore(index)?.keywords.has('<='),
  );
  if (from === undefined) return;
  const to = reader.find(from, ({ image }) => !RELATION_SIGN.test(image));
  if (to > from + 3 || (from < reader.index && to === reader.index)) return;

  const quantity = reader.at(from - 1).image;
  const written = to > from ? reader.source.slice(reader.spanOf(from, to)) : '';
  const meant = relationsMeantBy(written, reader, from);
  const choice = meant.map(quoted).join(' or ');
  yield {
    code: written ? 'wrong-sign' : 'missing-sign',
    message: written
      ? `Write ${choice} here, not ${quoted(written)}.`
      : `${choice} is missing after ${quoted(quantity)}.`,
    changes: [{ from, to, text: meant[0] }],
    fixes: meant.map((text) =>
      quickFixOf(`${written ? 'Change to' : 'Add'} ${quoted(text)}`, [{ from, to, text }], reader),
    ),
    isSure: written !== '',
  };
}

export function* wrongSign(reader: Reader): Iterable<Repair> {
  for (const from of [reader.index - 1, reader.index]) {
    for (let to = from + 3; to > reader.index; to--) {
      const written = reader.source.slice(reader.spanOf(from, to));
      // Full-width punctuation, as East Asian keyboards type it, normalises to the plain kind.
      const meant = Object.hasOwn(MEANT, written)
        ? MEANT[written]
        : /^[\uFF01-\uFF5E]$/.test(written)
          ? [written.normalize('NFKC')]
          : [];
      for (const text of meant) {
        if (text === '}' && reader.closesLater()) continue;
        // A semicolon that ends a line is not the comma of a list.
        if (text === ',' && OPENERS.has(reader.at(to).image) && written === ';') continue;
        const message = `Write ${quoted(text)} here, not ${quoted(written)}.`;
        yield { code: 'wrong-sign', message, ...changing(from, to, text) };
      }
    }
  }
}

export function* extraSign(reader: Reader): Iterable<Repair> {
  // A comma too many shows only later, once the word after it has been taken for a name.
  for (const from of [reader.index, reader.index - 1, reader.index - 2]) {
    const { image } = reader.at(from);
    if (from === reader.index ? !REMOVABLE.test(image) : image !== ',') continue;
    const to = reader.find(from + 1, (next, index) => next.image !== image || reader.gapBefore(index) !== '');
    yield {
      code: 'extra-sign',
      message: NEEDLESS[image] ?? `No ${quoted(image)} belongs here.`,
      ...dropping(reader, from, to),
      isSure: image === ';' || (image === ':' && reader.continuesLine(to)),
    };
  }
}

function relationsMeantBy(written: string, reader: Reader, from: number): string[] {
  const quantity = reader.readAs(from - 1);
  const usual = usualRelationOf(quantity) ?? '<=';
  const isInSource = reader.stateBefore(from - 1)?.keywords.has('coverage');
  if (!isInSource || quantity === 'testers' || usual === '>=' || /[<≤⩽≦＜]/.test(written)) return [usual];
  if (/[>≥⩾≧＞]/.test(written)) return [quantity === 'testTime' ? '>=' : usual];
  if (written.includes('=')) return ['='];
  return quantity === 'failureRate' && hasGrowth(reader) ? ['<='] : ['=', '<='];
}

/** Whether the body being read has given a growth model, so that its rate cannot be a constant. */
function hasGrowth({ output }: Reader): boolean {
  return (
    output.findLast(({ tokenType: { name } }) => name === 'growth' || name === '{')?.tokenType.name ===
    'growth'
  );
}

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
