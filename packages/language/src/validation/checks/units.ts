import type { Dimension, TimeUnit } from '@rat/core';
import type { Value } from '../../generated/ast.js';
import { visitBareValues, type Evaluator } from '../../model/evaluator.js';
import { originOf } from '../../model/expressions.js';
import { timeUnitOf, writtenDimension, writtenUnit } from '../../model/literals.js';
import type { Outline } from '../../model/outline.js';
import { fileOf, insertingAfter, insertingBefore, sourceOf, textOf } from '../../model/places.js';
import { documentedSpanOf } from '../../syntax/parts.js';
import { replacing, spanOf } from '../../syntax/span.js';
import { changeTo, quoted } from '../../syntax/wording.js';
import type { Problem, QuickFix } from '../problem.js';
import { rewritten } from './values.js';

/** One message for the whole model, on the first of whichever are fewer: bare values, or those with a unit. */
export function* checkMixedUnits(values: Evaluator): Iterable<Problem> {
  const { outline } = values;
  const mentions = outline.unitMentions;
  if (outline.declaredUnit || mentions.length === 0) return;
  const bare = new Map<Value, Dimension>();
  visitBareValues(values, (value, { carrier = originOf(value) }, dimension) => {
    if (!outline.declaredUnits.get(fileOf(carrier))) bare.set(carrier, dimension);
  });
  if (bare.size === 0) return;

  const [withUnit, without] = [spanOf(mentions[0].node), spanOf([...bare.keys()][0])];
  const blameBare = bare.size <= mentions.length;
  const [span, other] = blameBare ? [without, withUnit] : [withUnit, without];
  const [here, there] = blameBare ? ['no unit', 'one'] : ['a unit', 'none'];
  const units = [...new Set(mentions.map(({ unit }) => unit))];
  const edits = [...bare].flatMap(([value, dimension]) =>
    value.$type === 'Literal' ? replacing(value, rewritten(value, dimension, units[0])) : [],
  );
  const title =
    bare.size === 1
      ? `Write ${quoted(edits.at(0)?.newText ?? '')}`
      : `Write every bare time and rate in ${units[0]}s`;
  yield {
    code: 'mixed-units',
    message:
      `${quoted(textOf(span))} has ${here}, but ${quoted(textOf(other))} on ${outline.lineName(other, span)} has ${there}. ` +
      "Say with a 'unit' line what bare numbers are in, or give every time and rate a unit.",
    span,
    related: [{ message: `This has ${blameBare ? 'a' : 'no'} unit.`, span: other }],
    fixes: [
      ...units.map((unit) => addUnitLine(outline, unit)),
      ...(edits.length === bare.size ? [{ title, edits }] : []),
    ],
  };
}

/** It goes after the title, or else before the first statement and its doc comment. */
export function addUnitLine({ file }: Outline, unit: TimeUnit): QuickFix {
  const [first] = file.statements;
  const span = documentedSpanOf(first);
  const { newline } = sourceOf(span);
  const edit =
    first.$type === 'Title'
      ? insertingAfter(span, `${newline}unit ${unit}`)
      : insertingBefore(span, `unit ${unit}${newline.repeat(2)}`);
  return { title: `Add 'unit ${unit}'`, edits: [edit] };
}

/** In `1 to 3 weeks` the 1 is bare, which matters where bare numbers are not in weeks. */
export function* checkRangeUnits({ outline, unit }: Evaluator): Iterable<Problem> {
  for (const { value: low, role } of outline.slots) {
    const range = low.$container;
    if (range.$type !== 'ValueRange' || low !== range.low) continue;
    const { high } = range;
    if (low.$type !== 'Literal' || high.$type !== 'Literal' || writtenDimension(low)) continue;
    const [span, meant] = [spanOf(low), timeUnitOf(writtenUnit(high))];
    const taken = outline.declaredUnits.get(fileOf(span)) ?? unit;
    if (!meant || high.fit || meant === taken || role.dimension === 'date') continue;
    const [likely, literal] = [meant, taken].map((other) =>
      rewritten(low, role.dimension as Dimension, other),
    );
    const message = `${quoted(textOf(span))} has no unit of its own, so this range starts at ${literal}. Give both ends a unit.`;
    yield {
      code: 'unit-guessed',
      message,
      span,
      fixes: [...changeTo(span, likely), ...changeTo(span, literal)],
    };
  }
}

export function checkGuessedUnits(values: Evaluator): Problem[] {
  if (new Set(values.outline.declaredUnits.values()).size === 1) return [];
  const problems: Problem[] = [];
  visitBareValues(values, (value, { isUnitGuessed, unit }, dimension) => {
    if (!isUnitGuessed) return;
    const span = spanOf(originOf(value));
    const meaning = `${dimension === 'time' ? 'in' : 'per'} ${unit ?? values.unit ?? ''}${dimension === 'time' ? 's' : ''}`;
    const message = `The bare numbers in ${quoted(textOf(span))} come from files with different units, and the result is taken to be ${meaning}. Write the unit after the number that is ${dimension === 'time' ? 'a time' : 'a rate'}.`;
    problems.push({ code: 'unit-guessed', message, span });
  });
  return problems;
}
