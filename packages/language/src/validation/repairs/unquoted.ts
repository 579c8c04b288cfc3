import { quote } from '../../syntax/names.js';
import { OPENERS } from '../../syntax/places.js';
import { quoted } from '../../syntax/wording.js';
import type { Reader, Repair } from './reader.js';

const MOST_TOKENS = 40;

const MONTH = '(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\\.?';
const DAY = '\\d\\d?(?:st|nd|rd|th|\\.)?';
const DATE_IN_WORDS = new RegExp(`^(?:${DAY}[ -]${MONTH}|${MONTH} ${DAY}),?[ -]\\d{4}\\b`, 'i');

/** `2027-01-04`, `4 January 2027`. Whether the spelling will do is judged once it is in quotes. */
export function* unquotedDate(reader: Reader): Iterable<Repair> {
  for (let from = reader.index; from >= reader.index - 1; from--) {
    const { kind, image, offset } = reader.at(from);
    const date =
      kind === 'date' ? image : DATE_IN_WORDS.exec(reader.source.text.slice(offset, offset + 40))?.[0];
    if (date === undefined) continue;
    const to = reader.find(from, (token) => token.offset >= offset + date.length);
    yield {
      code: 'unquoted-name',
      message: 'A date goes in double quotes, as in "2027-01-04".',
      changes: [{ from, to, text: quote(date) }],
      title: 'Put it in quotes',
      // What follows at once makes it part of a longer name, such as a file's.
      isSure: reader.gapBefore(to) !== '',
    };
  }
}

/** A name or path that is not an identifier: `web-api`, `call processing`, `data/bugs.csv`. */
export function* unquotedName(reader: Reader): Iterable<Repair> {
  for (let from = reader.index; from >= reader.index - 3; from--) {
    const isNextLine = OPENERS.has(reader.at(from).image) && !reader.continuesLine(from);
    if (isNextLine || !reader.stateBefore(from)?.terminals.has('NAME')) continue;
    for (const to of possibleEnds(reader, from)) {
      const name = reader.source.slice(reader.spanOf(from, to));
      if (to <= reader.index || !/[\p{L}\p{N}]/u.test(name) || !isMeantAsOne(reader, from, name)) continue;
      yield {
        code: 'unquoted-name',
        message: `${quoted(name)} needs double quotes: without them, a name is one word of letters, digits and '_' that starts with a letter.`,
        changes: [{ from, to, text: quote(name) }],
        title: 'Put it in quotes',
      };
    }
  }
}

/** Each place where a run of words ends, up to the next punctuation or the end of the line. */
function possibleEnds(reader: Reader, from: number): number[] {
  const ends: number[] = [];
  const stops = isFitValue(reader, from) ? /^[,)]$/ : /^([,:;={}()[\]<>≤≥]|[<>]=)$/;
  const isStop = (index: number): boolean => {
    const { kind, image } = reader.at(index);
    return (
      stops.test(image) ||
      !['word', 'number', 'date', 'symbol'].includes(kind) ||
      /^[\p{Z}\p{C}]/u.test(image)
    );
  };
  for (let to = from + 1; to < from + MOST_TOKENS && !isStop(to - 1); to++) {
    if (isStop(to) || reader.gapBefore(to) !== '') ends.push(to);
    if (!reader.continuesLine(to)) break;
  }
  // A title has the rest of its line; anything else is as short as will do.
  return reader.at(from - 1).image === 'model' ? ends.reverse() : ends;
}

function isMeantAsOne(reader: Reader, from: number, name: string): boolean {
  if (isFitValue(reader, from)) return !/\s\w+\s*[:=]/.test(name);
  const before = reader.readAs(from - 1);
  const isText = reader.stateBefore(from)?.terminals.has('TEXT');
  if (before === 'import' || isText) return !reader.isIn('Workdays', from) && !/^\w+ from\b| or /.test(name);
  if (['model', 'component', 'application', 'param', 'team', 'data'].includes(before))
    return before === 'model' || !/\s(growth|uses|failureRate|testers|file|[\d.]+$)/.test(name);
  if (reader.stateBefore(from - 1)?.terminals.has('END') && before === 'growth') return !/\s/.test(name);
  // A reference is taken as one name only where something is declared by it.
  return reader.declares(name, ['component', 'param', 'growth']);
}

function isFitValue(reader: Reader, index: number): boolean {
  return reader.at(index - 1).image === ':' && reader.isIn('FitOption', index);
}
