import type { TimeUnit } from '@rat/core';
import type { DataError, FittedData } from '@rat/fitting';
import { rewritten } from '../validation/checks/values.js';
import { addUnitLine } from '../validation/checks/units.js';
import type { QuickFix, Problem } from '../validation/problem.js';
import { changeTo, nearest, quoted, shortened } from '../validation/wording.js';
import type { FitCall } from '../generated/ast.js';
import { originOf } from '../model/expressions.js';
import type { Outline } from '../model/outline.js';
import { insertingAfter } from '../model/places.js';
import { writeName } from '../syntax/names.js';
import { nameOf } from '../syntax/parts.js';
import { replacing, spanOf, type Span } from '../syntax/span.js';
import type { Fitted } from './fit-cache.js';
import { optionOf, type FitOptionName } from './fit-options.js';

const MOST_CHOICES = 12;

export function unreadable(call: FitCall, path: string, { message }: Error): Problem {
  return {
    code: 'unreadable-data',
    message: `Cannot read ${quoted(path)}. ${message}`,
    span: placeOf(call, 'data'),
  };
}

export function dataProblem(call: FitCall, path: string, { message, remedy }: DataError): Problem {
  const problem = { code: 'invalid-data', message: `In ${quoted(path)}: ${message}` } as const;
  if (!remedy) return { ...problem, span: placeOf(call, 'data') };
  const likeliest = nearest(optionOf(call, remedy.option)?.text ?? '', remedy.choices);
  const choices = [...new Set([...(likeliest === undefined ? [] : [likeliest]), ...remedy.choices])];
  return {
    ...problem,
    span: placeOf(call, remedy.option),
    fixes: choices.slice(0, MOST_CHOICES).map((choice) => setting(call, remedy.option, choice)),
  };
}

export function fitProblems(
  call: FitCall,
  fitted: Fitted,
  outline: Outline,
  unit: TimeUnit | null,
): Problem[] {
  const { path, projection, problem = '', warnings } = fitted.data;
  const span = spanOf(call);
  if (!projection) {
    const message = `No curve can be fitted to ${quoted(path)}. ${problem}`;
    return [about(ownerOf(call), { code: 'no-fit', message, span })];
  }
  const problems = warnings.map((warning) => about(ownerOf(call), { ...warning, span }));
  if (unit && !outline.declaredUnit && !fitted.ownUnit()) {
    const message = `Nothing says what the times in ${quoted(path)} are in, so they are taken as ${unit}s, the first unit that this model names.`;
    problems.push({ code: 'data-unit-assumed', message, span, fixes: [setting(call, 'unit', unit)] });
  }
  return unit ? [...problems, ...bareUntilProblems(call, fitted, unit)] : problems;
}

/** A message is also shown away from its line, and several fits may read one file. */
export function about(name: string, problem: Problem): Problem {
  return { ...problem, message: `${shortened(name)}: ${problem.message}` };
}

function ownerOf({ $container: owner }: FitCall): string {
  return owner.$type === 'GrowthModel' ? owner.name : nameOf(owner.$container);
}

/** A bare `until` is in the model's unit, like any bare number, but may well have been copied from the file. */
function bareUntilProblems(call: FitCall, fitted: Fitted, unit: TimeUnit): Problem[] {
  const until = optionOf(call, 'until')?.value;
  const literal = until && originOf(until);
  if (literal?.$type !== 'Literal') return [];
  const own = !literal.unit && fitted.ownUnit();
  if (!own || own === unit) return [];
  const message = `'until' is taken to be in ${unit}s, like every bare time in this model, though the times in ${quoted(fitted.data.path)} are in ${own}s.`;
  const fixes = [unit, own].flatMap((meant) => changeTo(spanOf(literal), rewritten(literal, 'time', meant)));
  return [{ code: 'data-unit-assumed', message, span: placeOf(call, 'until'), fixes }];
}

/** A model whose numbers are bare takes the unit of its data, if all of that agrees on one. */
export function adoptedUnitProblems(calls: ReadonlyMap<FitCall, FittedData>, outline: Outline): Problem[] {
  const timed = [...calls].flatMap(
    ([
      call,
      {
        path,
        history: { unit },
      },
    ]) => (unit ? [{ call, path, unit }] : []),
  );
  const [first] = timed;
  if (timed.length === 0) return [];
  const other = timed.find(({ unit }) => unit !== first.unit);
  const units = new Set<TimeUnit>([...timed.map(({ unit }) => unit), 'day', 'week', 'month', 'year']);
  const fixes = [...units].map((unit) => addUnitLine(outline, unit));
  const fact = `The times in ${quoted(first.path)} are in ${first.unit}s`;
  if (other) {
    const message = `${fact}, and those in ${quoted(other.path)} in ${other.unit}s. Say with a 'unit' line what this model's numbers are in.`;
    return [{ code: 'mixed-units', message, span: spanOf(other.call), fixes }];
  }
  const message = `${fact}, so this model's bare numbers are taken to be in ${first.unit}s too. A 'unit' line settles it.`;
  return [{ code: 'data-unit-assumed', message, span: spanOf(first.call), fixes }];
}

function placeOf(call: FitCall, name: FitOptionName): Span {
  return spanOf(optionOf(call, name) ?? optionOf(call, 'data') ?? call);
}

function setting(call: FitCall, name: FitOptionName, value: string): QuickFix {
  const given = optionOf(call, name);
  const text = `${name}: ${writeName(value)}`;
  const edit = given
    ? replacing(spanOf(given), text)
    : insertingAfter(spanOf(call.options.at(-1) ?? call), `, ${text}`);
  return { title: `Set ${text}`, edits: [edit] };
}
