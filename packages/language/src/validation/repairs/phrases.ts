import { FAMILY_NAMES, timeUnitNamed } from '@rat/core';
import { argumentRole } from '../../model/roles.js';
import { capitalized, didYouMean, quoted } from '../../syntax/wording.js';
import { unknownFamily } from '../checks/calls.js';
import { changing, quickFixOf, type Reader, type Repair } from './reader.js';

// Ways of saying something that are sound English, or sound elsewhere, and that no one word or sign mends.

export function* maximize(reader: Reader): Iterable<Repair> {
  const { index: from, token } = reader;
  if (
    !/^max(imi[sz]e)?$/i.test(token.image) ||
    !/^(reliability|availability|mtbf)$/i.test(reader.at(from + 1).image)
  )
    return;
  yield {
    code: 'misspelt-keyword',
    message: "The most reliable system is the one that fails least: write 'minimize failureRate'.",
    ...changing(from, from + 2, 'minimize failureRate'),
  };
}

/** `99% per day`, `99%/day`, `99% over a day` */
export function* missionWithoutNumber(reader: Reader): Iterable<Repair> {
  const from = [0, 1, 2]
    .map((back) => reader.index - back)
    .findLast(
      (index) =>
        reader.stateBefore(index)?.keywords.has('over') &&
        /^(per|\/|over|for|in)$/.test(reader.at(index).image),
    );
  if (from === undefined) return;
  const unit = from + (/^(an?|one)$/.test(reader.at(from + 1).image) ? 2 : 1);
  const isPast = unit < reader.index && !reader.state.keywords.has('over');
  if (isPast || !timeUnitNamed(reader.at(unit).image)) return;
  const text = `over 1 ${reader.at(unit).image}`;
  yield {
    code: 'missing-part',
    message: `The time that a reliability covers is written ${quoted(text)}.`,
    ...changing(from, unit + 1, text),
    isSure: true,
  };
}

/** `from 2 to 20 step 2` may mean 2 values, but more likely means values 2 apart. */
export function* stepSize(reader: Reader): Iterable<Repair> {
  const { index: from, token, state } = reader;
  const [number, next] = [reader.at(from + 1), reader.at(from + 2).image];
  if (!state.keywords.has('steps') || !/^(step|by)$/.test(token.image) || number.kind !== 'number') return;
  const hasUnit = timeUnitNamed(next) !== undefined || /^(%|\/|per|FIT)$/.test(next);
  const size = hasUnit ? NaN : Number(number.image);
  const apart = Number((sweptDistance(reader) / size + 1).toPrecision(12));
  const counts = [...new Set([apart, size])].filter((count) => Number.isInteger(count) && count >= 2);
  const changeTo = (count: number) => [{ from, to: from + 2, text: `steps ${count}` }];
  yield {
    code: 'misspelt-keyword',
    message: "A sweep takes 'steps', which is the number of values and not the distance between them.",
    changes: changeTo(2),
    fixes: counts.map((count) =>
      quickFixOf(`Take ${count} values${count === apart ? `, ${size} apart` : ''}`, changeTo(count), reader),
    ),
  };
}

/** `from 2 - 20 steps 10`, whose dash was taken for a minus. */
export function* dashInSweep(reader: Reader): Iterable<Repair> {
  if (reader.token.image !== 'steps' || !reader.state.keywords.has('to')) return;
  const from = reader.find(reader.statementStart(), ({ image }) => image === '-' || image === 'steps');
  if (reader.at(from).image !== '-') return;
  yield {
    code: 'misspelt-keyword',
    message: "'-' is not understood here. Did you mean 'to'?",
    ...changing(from, from + 1, 'to'),
  };
}

/** `only Resolution != "Duplicate"` */
export function* negatedFilter(reader: Reader): Iterable<Repair> {
  const { index, token } = reader;
  if (!reader.isIn('DataFilter') || token.image !== '!' || reader.at(index + 1).image !== '=') return;
  const text = reader.at(index - 2).image === 'only' ? 'except' : 'only';
  yield {
    code: 'wrong-sign',
    message: "There is no '!=': 'only' keeps the rows with a value, and 'except' leaves them out.",
    span: reader.spanOf(index, index + 2),
    changes: [
      { from: index - 2, to: index - 1, text },
      { from: index, to: index + 2, text: '=' },
    ],
    title: `Change to '${text} … ='`,
  };
}

/** `Goel-Okumoto(…)`, `log normal(…)` */
export function* familyInSeveralWords(reader: Reader): Iterable<Repair> {
  const from = reader.index - 1;
  if (!reader.stateBefore(from)?.keywords.has('fit')) return;
  const to = reader.find(
    reader.index,
    ({ kind, image }, index) => (kind !== 'word' && image !== '-') || !reader.continuesLine(index),
  );
  if (to === reader.index || reader.at(to).image !== '(') return;
  const span = reader.spanOf(from, to);
  yield {
    ...unknownFamily(reader.source.slice(span), span),
    changes: [{ from, to, text: 'family' }],
    isSure: true,
  };
}

/** `half-life: …`, `half life: …` */
export function* argumentInTwoWords(reader: Reader): Iterable<Repair> {
  const from = reader.index - 1;
  const to = reader.index + (reader.token.image === '-' ? 2 : 1);
  if (!reader.isIn('Argument') || !reader.state.keywords.has(':') || reader.at(to).image !== ':') return;
  const second = reader.at(to - 1).image;
  const text = reader.at(from).image + capitalized(second);
  if (!FAMILY_NAMES.some((family) => argumentRole(family, text))) return;
  yield {
    code: 'misspelt-keyword',
    message: `An argument's name is one word.${didYouMean(text)}`,
    ...changing(from, to, text),
  };
}

/** NaN unless both ends of the sweep being read are numbers in one unit. */
function sweptDistance(reader: Reader): number {
  const text = reader.source.slice(reader.spanOf(reader.statementStart(), reader.index));
  const ends = /\bfrom\s+([\d.]+)(.{0,20}?)s?\s+to\s+([\d.]+)\2s?$/.exec(text);
  return ends ? Math.abs(Number(ends[3]) - Number(ends[1])) : NaN;
}
