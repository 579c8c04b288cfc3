/** Turns what the fitting package finds into diagnostics. */
import type { TimeUnit } from '@rat/core';
import type { DataError, DataFit, DataFix, DataWarning, FittedData, FitWarning, Remedy } from '@rat/fitting';
import type { FitCall } from '../../generated/ast.js';
import { boundOf, optionOf, type DataExport } from '../../model/data-exports.js';
import { originOf } from '../../model/expressions.js';
import type { Outline } from '../../model/outline.js';
import { fileOf } from '../../model/places.js';
import { symbolsOf } from '../../services/symbols.js';
import { writeName } from '../../syntax/names.js';
import { nameOf, ofType } from '../../syntax/parts.js';
import { spanOf, type Span } from '../../syntax/span.js';
import { changeTo, didYouMean, nearest, quoted, shortened } from '../../syntax/wording.js';
import { addUnitLine } from '../../validation/checks/units.js';
import { rewritten } from '../../validation/checks/values.js';
import type { Problem, QuickFix } from '../../validation/problem.js';
import { quickFixOf, settingArgument, spanAt, type Subject } from './data-fixes.js';

const MOST_CHOICES = 12;

export function unreadable(
  { declaration, calls }: DataExport,
  path: string,
  span: Span,
  reason: Error,
): Problem[] {
  const problem = {
    code: 'unreadable-data',
    message: `Cannot read ${quoted(path)}. ${reason.message}`,
  } as const;
  if (declaration) return [{ ...problem, span }];
  // A misspelt declaration is taken for a path.
  const meant = nearest(path, symbolsOf(fileOf(span)).Data.keys());
  return calls
    .flatMap((call) => optionOf(call, 'data') ?? [])
    .map((option) => ({
      ...problem,
      message: problem.message + didYouMean(meant),
      span: spanOf(option),
      fixes: changeTo(spanOf(option.data ?? option), meant && writeName(meant)),
    }));
}

export function dataProblem(subject: Subject, { message, remedy, place, fixes }: DataError): Problem {
  const { files } = subject;
  return {
    code: 'invalid-data',
    // Among several files, the message names its own.
    message: files.length > 1 ? message : `In ${quoted(files[0].path)}: ${message}`,
    span: spanAt(subject, place ?? remedy),
    fixes: [
      ...fixes.map((fix) => quickFixOf(subject, place, fix)),
      ...(remedy ? remedyFixes(subject, remedy) : []),
    ],
  };
}

/** The choice nearest to what is written comes first. */
function remedyFixes(subject: Subject, { option, choices }: Remedy): QuickFix[] {
  const { declaration, call } = subject;
  const line = ofType(declaration?.members ?? [], 'DataOption').find(({ kind }) => kind === option);
  const likeliest = nearest((call && optionOf(call, option)?.text) ?? line?.value.text ?? '', choices);
  const ranked = [...new Set([...(likeliest === undefined ? [] : [likeliest]), ...choices])];
  return ranked.slice(0, MOST_CHOICES).map((value) => {
    if (call) return settingArgument(call, option, value);
    const fix: DataFix = {
      title: `Set ${option} to ${quoted(value)}`,
      edits: [{ kind: 'set', option, value }],
    };
    return quickFixOf(subject, undefined, fix);
  });
}

export function dataWarning(subject: Subject, { code, message, place, fixes }: DataWarning): Problem {
  const name = subject.call ? ownerOf(subject.call) : (subject.declaration?.name ?? subject.files[0].path);
  return {
    code,
    message: about(name, message),
    span: spanAt(subject, place),
    fixes: fixes.map((fix) => quickFixOf(subject, place, fix)),
  };
}

export function fitProblems(subject: Subject & { call: FitCall }, data: FittedData): Problem[] {
  const [name, span] = [ownerOf(subject.call), spanOf(subject.call)];
  if (!data.projection) {
    const message = `No curve can be fitted to ${quoted(data.path)}. ${data.problem ?? ''} Without 'family', the plan uses the forecast, which takes any data.`;
    return [{ code: 'no-fit', message: about(name, message), span }];
  }
  return [
    ...data.dataWarnings.map((warning) => dataWarning(subject, warning)),
    ...data.warnings.map((warning) => fitWarning(name, warning, span)),
  ];
}

export function fitWarning(name: string, { code, message, advice }: FitWarning, span: Span): Problem {
  return { code, message: about(name, `${message} ${advice}`), span };
}

/** A message is also shown away from its line, and several fits may read one file. */
function about(name: string, message: string): string {
  return `${shortened(name)}: ${message}`;
}

function ownerOf({ $container: owner }: FitCall): string {
  return owner.$type === 'GrowthModel' ? owner.name : nameOf(owner.$container);
}

/** Tells where a unit passes between a model and its data without either saying so. */
export function* assumedUnitProblems(
  subject: Subject & { call: FitCall },
  { data: { path }, ownUnit }: DataFit,
  { unit, declaredUnit }: Outline,
): Iterable<Problem> {
  const { declaration, call } = subject;
  if (!unit || ownUnit === unit) return;
  if (!ownUnit) {
    const message = `Nothing says what the times in ${quoted(path)} are in, so they are taken as ${unit}s, the first unit that this model names.`;
    const fixes = [settingArgument(call, 'unit', unit)];
    if (!declaredUnit) yield { code: 'data-unit-assumed', message, span: spanOf(call), fixes };
    return;
  }
  // A bare bound is in the model's unit, like any bare number, but may well have been copied from the file.
  for (const option of ['since', 'until'] as const) {
    const isFirstUse = declaration && subject.calls.find((other) => !optionOf(other, option)) === call;
    const bound = optionOf(call, option)?.value ?? (isFirstUse ? boundOf(declaration, option) : undefined);
    const literal = bound && originOf(bound);
    if (literal?.$type !== 'Literal' || literal.unit || literal.number === 0) continue;
    const message = `'${option}' is taken to be in ${unit}s, like every bare time in this model, though the times in ${quoted(path)} are in ${ownUnit}s.`;
    const fixes = [unit, ownUnit].flatMap((meant) => changeTo(literal, rewritten(literal, 'time', meant)));
    yield { code: 'data-unit-assumed', message, span: spanAt(subject, { option }), fixes };
  }
}

/** A model whose numbers are bare takes the unit of its data, if all of that agrees on one. */
export function adoptedUnitProblems(fitted: ReadonlyMap<FitCall, DataFit>, outline: Outline): Problem[] {
  const timed = [...fitted].flatMap(([call, { data }]) =>
    data.history.unit ? [{ call, path: data.path, unit: data.history.unit }] : [],
  );
  if (timed.length === 0) return [];
  const [first] = timed;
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
