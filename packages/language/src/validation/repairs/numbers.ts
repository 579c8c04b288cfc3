import { formatNumber, listed, timeUnitNamed } from '@rat/core';
import type { Role } from '../../model/roles.js';
import { quoted } from '../wording.js';
import type { Reader } from './reader.js';
import { quickFixOf, type Repair } from './repair.js';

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
