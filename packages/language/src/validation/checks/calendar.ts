import type { AstNode } from 'langium';
import type { Evaluator } from '../../model/evaluator.js';
import { isDate } from '../../model/expressions.js';
import { spanOf } from '../../syntax/span.js';
import type { Problem } from '../problem.js';
import { quoted } from '../wording.js';

/** A date that stands right after `since` or `until` is left to the reader of the data, which takes times of day too. */
export function* checkDates(values: Evaluator): Iterable<Problem> {
  for (const use of values.outline.paramUses) {
    const isForData = use.$container.$type === 'FitOption' || use.$container.$type === 'DataBound';
    if (isForData || !isDate(use) || !Number.isNaN(values.own(use))) continue;
    const message = `${quoted(use.param.$refText)} is not a date. Write the year, the month and the day, as in "2027-01-04".`;
    yield { code: 'invalid-date', message, span: spanOf(use) };
  }
}

export function* checkStart({ outline }: Evaluator): Iterable<Problem> {
  if (outline.all('Start').length > 0) return;
  const lines: AstNode[] = [
    ...(['Deadline', 'Team', 'Closed', 'Workday'] as const).flatMap((type) => outline.all(type)),
    ...outline.all('Goal').filter(({ quantity }) => quantity === 'finish'),
  ];
  const message = `This needs the day on which testing starts, as in 'start "2027-01-04"'.`;
  if (lines.length > 0) yield { code: 'missing-start', message, span: spanOf(lines[0]) };
}
