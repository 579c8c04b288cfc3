import { quoted } from '../wording.js';
import { OPENERS } from '../../syntax/places.js';
import type { Reader } from './reader.js';
import { usualRelationOf } from '../../syntax/relations.js';
import { quickFixOf, type Repair } from './repair.js';

const RELATION_SIGN = /^[<>=:≤≥⩽⩾≦≧＜＞＝]+$/;
const REMOVABLE = /^([;,:=})\].$；，]|<=)$/;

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
        yield {
          code: 'wrong-sign',
          message,
          changes: [{ from, to, text }],
          title: `Change to ${quoted(text)}`,
        };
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
      message:
        image === ';'
          ? "No ';' is needed: a statement simply ends."
          : image === '}'
            ? "This '}' closes nothing."
            : image === ')'
              ? "This ')' closes nothing."
              : `No ${quoted(image)} belongs here.`,
      changes: [{ from, to, text: '' }],
      title: `Remove ${quoted(image)}`,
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
