import { formatNumber, listed, timeUnitNamed, type Dimension } from '@rat/core';
import { quoted } from '../../diagnostics/wording.js';
import type { Reader } from '../reader.js';
import { mendOf, type Repair } from './repair.js';
import { dimensionAt } from './slots.js';

interface Spelling {
  readonly pattern: RegExp;
  readonly rule: string;
  /** What it may mean; several where it is ambiguous. */
  readings(match: RegExpExecArray, wanted?: Dimension): string[];
}

const NUMBER = String.raw`(\d*\.?\d+(?:[eE][+-]?\d+)?)`;
export const NO_ARITHMETIC = 'A value is a single number, with no arithmetic';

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
    pattern: new RegExp(String.raw`^${NUMBER} *([*×/]) *${NUMBER}(?! *[-+*×/] *\d)`),
    rule: NO_ARITHMETIC,
    readings: ([, a, sign, b]) => [
      formatNumber(sign === '/' ? Number(a) / Number(b) : Number(a) * Number(b), 6),
    ],
  },
];

export function* miswrittenNumber(reader: Reader): Iterable<Repair> {
  // The number's first digits were read well enough, and so perhaps was a comma or a slash after them.
  const from = [1, 2].map((back) => reader.index - back).find((index) => reader.at(index).kind === 'number');
  if (from === undefined) return;
  const { offset } = reader.at(from);
  for (const spelling of SPELLINGS) {
    const match = spelling.pattern.exec(reader.source.text.slice(offset, offset + 80));
    const readings = match
      ? spelling.readings(match, dimensionAt(reader, from)).filter((text) => /^[\d.]/.test(text))
      : [];
    if (!match || readings.length === 0) continue;
    const to = reader.find(from, (token) => token.offset >= offset + match[0].length);
    yield {
      code: 'miswritten-number',
      message: `${spelling.rule}: write ${listed(readings.map(quoted), 'or')}.`,
      changes: [{ from, to, text: readings[0] }],
      fixes: readings.map((text) => mendOf(`Change to ${quoted(text)}`, [{ from, to, text }], reader)),
      isSure: true,
    };
    return;
  }
}
