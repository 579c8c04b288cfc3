import { convert, formatNumber } from '@rat/core';
import type { Evaluator } from '../../model/evaluator.js';
import { endsOf, originOf } from '../../model/expressions.js';
import { timeUnitOf, writtenDimension } from '../../model/literals.js';
import { textOf } from '../../model/places.js';
import { ofType } from '../../syntax/parts.js';
import { spanOf } from '../../syntax/span.js';
import { changeTo } from '../../syntax/wording.js';
import type { Problem } from '../problem.js';
import { removal } from './warnings.js';

/** A workday with no unit that comes to more days than this was surely meant in hours. */
const LONGEST_BARE_WORKDAY = 2;

export function* checkLongWorkday(values: Evaluator): Iterable<Problem> {
  const { outline, unit } = values;
  for (const line of outline.all('Workday')) {
    const { value } = line;
    const origin = originOf(value);
    if (!unit || origin.$type !== 'Literal' || writtenDimension(origin)) continue;
    if (convert(values.of(value), 'time', unit, 'day') <= LONGEST_BARE_WORKDAY) continue;
    yield {
      code: 'long-workday',
      message: `With no unit, this says that one tester gives ${values.inWords(values.measure(value))} of testing in a day. Write its unit, or leave the line out to have five working days make a week.`,
      span: spanOf(origin),
      fixes: hasHalfLifeInDays(values) ? [removal(line)] : changeTo(origin, `${textOf(origin)} h`),
    };
  }
}

export function checkShortWorkday(values: Evaluator): Problem[] {
  return hasHalfLifeInDays(values) ? shortWorkday(values, 'The half-lives are in calendar time') : [];
}

/** The same, once the data is known to be dated. A model gets one of the two. */
export function shortWorkdayOnDatedData(values: Evaluator): Problem[] {
  return hasHalfLifeInDays(values) ? [] : shortWorkday(values, 'The failure data is in calendar time');
}

function hasHalfLifeInDays(values: Evaluator): boolean {
  if (!values.outline.first('Workday')) return false;
  return ofType(values.outline.calls, 'FamilyCall')
    .flatMap((call) => call.arguments.filter(({ name }) => name === 'halfLife'))
    .map(({ value }) => timeUnitOf(values.measure(endsOf(value)[0]).unit) ?? values.unit)
    .some((unit) => unit && convert(1, 'time', unit, 'day') >= 1);
}

/** `workday 8 h` reads as a plain fact, but makes each week of a curve 168 hours of work. */
function shortWorkday(values: Evaluator, reason: string): Problem[] {
  const line = values.outline.first('Workday');
  const days = line && values.unit && convert(values.of(line.value), 'time', values.unit, 'day');
  if (!line || !days || days >= 1) return [];
  return [
    {
      code: 'short-workday',
      message: `${reason}, so with this line a week of testing takes ${formatNumber(7 / days, 3)} working days, where it would take 5. Keep it only if you mean weeks of 168 hours.`,
      span: spanOf(line),
      fixes: [removal(line)],
    },
  ];
}
