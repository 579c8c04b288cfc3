import { formatNumber, listed, TIME_UNIT_NAMES, timeUnitNamed } from '@rat/core';
import type { Role } from '../../model/roles.js';
import { OPENERS } from '../../syntax/places.js';
import { nearest, quoted } from '../../syntax/wording.js';
import { dropping, quickFixOf, type Reader, type Repair } from './reader.js';

interface Spelling {
  readonly pattern: RegExp;
  readonly rule: string;
  /** What it may mean; several where it is ambiguous. */
  readings(match: RegExpExecArray, wanted?: Role['dimension']): string[];
}

const NUMBER = String.raw`(\d*\.?\d+(?:[eE][+-]?\d+)?)`;

const SPELLINGS: readonly Spelling[] = [
  {
    pattern: /^[1-9]\d{0,2},\d{3}(?![\d.]|,\d)/,
    rule: 'A number has a decimal point and no separators',
    readings: ([text]) => [text.replace(',', ''), text.replace(',', '.')],
  },
  {
    pattern: /^[1-9]\d{0,2}(?:(?:[,_ \u00A0\u202F]\d{3})+(?:\.\d+)?|(?:\.\d{3}){2,})(?!\d)/,
    rule: 'A number has no separators between its thousands',
    readings: ([text]) => [text.replace(/\..*\./.test(text) ? /\./g : /[^\d.]/g, '')],
  },
  {
    pattern: /^\d+(?:\.\d{3})*,\d+(?:[eE][+-]?\d+)?/,
    rule: 'A number has a decimal point, not a comma',
    readings: ([text]) => [text.replaceAll('.', '').replace(',', '.')],
  },
  {
    pattern: new RegExp(
      String.raw`^(?:(\d*\.?\d+) ?[x×*·] ?)?10 ?(?:\^|\*\*) ?([-−+]?\d+)|^(\d*\.?\d+)[eE](−\d+)`,
    ),
    rule: "A power of ten is written with 'e'",
    readings: (match) => [`${match[1] ?? match[3] ?? 1}e${(match[2] ?? match[4]).replace('−', '-')}`],
  },
  {
    pattern: new RegExp(String.raw`^${NUMBER} *(?:failures? *)?(?:/|per|in) *${NUMBER} *([a-z]+)`),
    rule: 'A rate is given per one unit of time',
    readings: ([, count, time, word], wanted) => {
      const unit = timeUnitNamed(word);
      return unit && wanted !== 'time' ? [`${formatNumber(Number(count) / Number(time), 6)}/${unit}`] : [];
    },
  },
  {
    pattern: /^(\d+(?:\.\d+)?)\.{2,3}(\d+(?:\.\d+)?)(?![\d.])/,
    rule: "A range is written with 'to'",
    readings: ([, low, high]) => [`${low} to ${high}`],
  },
];

export function* miswrittenNumber(reader: Reader): Iterable<Repair> {
  // The number's first digits were read well enough, and so perhaps was a comma, a slash or the `* 10` after them.
  for (const from of [reader.index - 3, reader.index - 1, reader.index - 2]) {
    if (reader.at(from).kind === 'number') yield* respelt(reader, from);
  }
}

function* respelt(reader: Reader, from: number): Iterable<Repair> {
  const { offset } = reader.at(from);
  for (const spelling of SPELLINGS) {
    const match = spelling.pattern.exec(reader.source.text.slice(offset, offset + 80));
    const readings = match
      ? spelling.readings(match, reader.dimensionAt(from)).filter((text) => /^[\d.]/.test(text))
      : [];
    if (!match || readings.length === 0) continue;
    const to = reader.find(from, (token) => token.offset >= offset + match[0].length);
    if (to <= reader.index) continue;
    yield {
      code: 'miswritten-number',
      message: `${spelling.rule}: write ${listed(readings.map(quoted), 'or')}.`,
      changes: [{ from, to, text: readings[0] }],
      fixes: readings.map((text) => quickFixOf(`Change to ${quoted(text)}`, [{ from, to, text }], reader)),
      isSure: true,
    };
    return;
  }
}

const UNIT_WORDS = TIME_UNIT_NAMES.flatMap((unit) => [unit, `${unit}s`]);
const OTHER_UNITS: Readonly<Record<string, string[]>> = {
  m: ['min', 'mo'],
  w: ['wk'],
  mth: ['mo'],
  mths: ['mo'],
  mon: ['mo'],
};

export function* unknownUnit(reader: Reader): Iterable<Repair> {
  const { index: from, token, state } = reader;
  const isWord = token.kind === 'word' || token.kind === 'string';
  if (!isWord || !state.terminals.has('TIME_UNIT') || !reader.continuesLine(from) || OPENERS.has(token.image))
    return;
  if (reader.declares(token.image, ['param'])) return;
  if (reader.at(from - 1).kind === 'number' && reader.dimensionAt(from - 1) === 'number') {
    yield {
      code: 'unexpected-text',
      message: `A plain number belongs here, so leave out ${quoted(token.image)}.`,
      ...dropping(reader, from),
    };
    return;
  }
  const to = endOfUnit(reader);
  const written = reader.source.slice(reader.spanOf(from, to));
  // A working day is not a day of 24 hours, so it gets no suggestion.
  const suggestions = to > from + 1 ? [] : unitsMeantBy(written.replaceAll('"', ''));
  yield {
    code: 'unknown-unit',
    message:
      timeUnitNamed(written.slice(1, -1)) && token.kind === 'string'
        ? 'A unit takes no quotes.'
        : unknownUnitMessage(written, suggestions),
    changes: [{ from, to, text: 'day' }],
    fixes: suggestions.map((text) => quickFixOf(`Change to ${quoted(text)}`, [{ from, to, text }], reader)),
  };
}

export function unitsMeantBy(word: string): string[] {
  const lower = word.toLowerCase();
  if (Object.hasOwn(OTHER_UNITS, lower)) return OTHER_UNITS[lower];
  const meant = timeUnitNamed(lower) ? lower : nearest(word, UNIT_WORDS);
  return meant ? [meant] : [];
}

export function unknownUnitMessage(word: string, suggestions: readonly string[]): string {
  const hint =
    suggestions.length > 0
      ? `Did you mean ${listed(suggestions.map(quoted), 'or')}?`
      : `The units are ${listed(TIME_UNIT_NAMES)}, all by the clock: a week is 7 days of 24 hours.`;
  return `${quoted(word)} is not a unit of time. ${hint}`;
}

/** An unknown unit may be a known one with a word before it, as `working days` and `person-hours` are. */
function endOfUnit(reader: Reader): number {
  const last = reader.index + (reader.at(reader.index + 1).image === '-' ? 2 : 1);
  return timeUnitNamed(reader.at(last).image) && reader.continuesLine(last) ? last + 1 : reader.index + 1;
}
