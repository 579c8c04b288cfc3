import { isFitOptionName } from '../../data/fit-options.js';
import { quoted } from '../../diagnostics/wording.js';
import { OPENERS } from '../automaton.js';
import { quote } from '../names.js';
import type { Reader } from '../reader.js';
import type { Repair } from './repair.js';

const MOST_TOKENS = 40;

/** A name, path or date that is not an identifier: `web-api`, `call processing`, `data/bugs.csv`. */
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
    return stops.test(image) || !['word', 'number', 'symbol'].includes(kind) || /^[\p{Z}\p{C}]/u.test(image);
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
  const before = reader.at(from - 1).tokenType.name;
  if (['model', 'component', 'application', 'param'].includes(before))
    return before === 'model' || !/\s(growth|uses|failureRate|[\d.]+$)/.test(name);
  if (reader.stateBefore(from - 1)?.terminals.has('END') && before === 'growth') return !/\s/.test(name);
  // A reference is taken as one name only where something is declared by it.
  return reader.declares(name, ['component', 'param', 'growth']);
}

function isFitValue(reader: Reader, index: number): boolean {
  return reader.at(index - 1).image === ':' && isFitOptionName(reader.at(index - 2).image);
}
