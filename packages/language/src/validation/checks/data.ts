/** What can be judged of `data` declarations and `fit(…)` calls without reading the data. */
import { isFamilyName, listed, timeUnitNamed } from '@rat/core';
import { COLUMN_ROLES } from '@rat/fitting/selection';
import type { Data, FitOption } from '../../generated/ast.js';
import { FIT_OPTIONS, optionOf } from '../../model/data-exports.js';
import type { Evaluator } from '../../model/evaluator.js';
import { removing, textOf } from '../../model/places.js';
import { quote } from '../../syntax/names.js';
import { nameSpanOf, ofType, tokenOf } from '../../syntax/parts.js';
import { spanOf, type Span } from '../../syntax/span.js';
import { changeTo, didYouMean, nearest, quoted } from '../../syntax/wording.js';
import type { Problem } from '../problem.js';
import { unitsMeantBy, unknownUnitMessage } from '../repairs/numbers.js';
import { misnamedArguments, unknownFamily } from './calls.js';
import { removal } from './warnings.js';

export function* checkFitCalls({ outline }: Evaluator): Iterable<Problem> {
  for (const call of ofType(outline.calls, 'FitCall')) {
    const missing = optionOf(call, 'data') ? [] : ['data'];
    const misnamed = misnamedArguments('fit', call.options, Object.keys(FIT_OPTIONS), missing);
    if (misnamed.length > 0) {
      yield* misnamed;
    } else if (missing.length === 0) {
      yield* call.options.flatMap(optionProblems);
    } else {
      const message = `'fit' needs a file, as in fit(data: "failures.csv").`;
      yield { code: 'missing-argument', message, span: spanOf(call) };
    }
  }
}

function optionProblems(option: FitOption): Problem[] {
  const { name, text = '', value, list, data } = option;
  const given = value ?? list;
  const span = given ? spanOf(given) : tokenOf(option, 2);
  const invalid = (message: string, mended?: string): Problem[] => [
    { code: 'invalid-fit-argument', message, span, fixes: changeTo(span, mended) },
  ];
  if (name === 'since' || name === 'until' || name === 'testers') return [];
  if (value) {
    const isName = name === 'sheet' || name === 'component';
    return invalid(`${quoted(name)} takes a name, not a number.`, isName ? quote(textOf(span)) : undefined);
  }
  if (list && name !== 'component') {
    const hint = name === 'data' ? " Several files go on the 'file' line of a 'data' declaration." : '';
    return invalid(`${quoted(name)} takes one value, not a list.${hint}`);
  }
  if (data?.$refText.trim() === '') return invalid("'data' needs the path of a file.");
  if (name === 'family' && text !== 'best' && !isFamilyName(text))
    return [unknownFamily(text, span, ['best'])];
  return name === 'unit' ? unitProblems(text, span) : [];
}

export function* checkDataDeclarations({ outline }: Evaluator): Iterable<Problem> {
  for (const declaration of outline.all('Data')) {
    const paths = ofType(declaration.members, 'DataFiles').flatMap(({ paths }) => paths);
    const blank = paths.find(({ text }) => text.trim() === '');
    if (paths.length === 0 || blank) {
      const message = `${quoted(declaration.name)} needs a file, as in: file "bugs.csv"`;
      yield { code: 'missing-data-file', message, span: blank ? spanOf(blank) : nameSpanOf(declaration) };
    }
    for (const { kind, value } of ofType(declaration.members, 'DataOption'))
      if (kind === 'unit') yield* unitProblems(value.text, spanOf(value));
    yield* columnProblems(declaration);
  }
}

function* columnProblems({ members }: Data): Iterable<Problem> {
  const roles = Object.keys(COLUMN_ROLES);
  const seen = new Set<string>();
  for (const line of ofType(members, 'DataColumn')) {
    const [{ text: role }, span] = [line.role, spanOf(line.role)];
    if (!roles.includes(role)) {
      const meant = nearest(role, roles);
      const hint = didYouMean(meant) || ` A column can be ${listed(roles, 'or')}.`;
      const message = `${quoted(role)} is nothing that a column can be.${hint}`;
      yield { code: 'unknown-column-role', message, span, fixes: changeTo(span, meant) };
    } else if (seen.has(role)) {
      const fixes = [{ title: 'Remove this one', edits: [removing(line)] }];
      const message = `${quoted(`column ${role}`)} is already given.`;
      yield { code: 'repeated-statement', message, span: spanOf(line), fixes };
    }
    seen.add(role);
  }
}

function unitProblems(name: string, span: Span): Problem[] {
  if (timeUnitNamed(name)) return [];
  const suggestions = unitsMeantBy(name);
  const fixes = suggestions.flatMap((unit) => changeTo(span, unit));
  return [{ code: 'unknown-unit', message: unknownUnitMessage(name, suggestions), span, fixes }];
}

export function* checkUnusedData({ outline }: Evaluator): Iterable<Problem> {
  const used = new Set(ofType(outline.calls, 'FitCall').map((call) => optionOf(call, 'data')?.data?.ref));
  for (const declaration of outline.all('Data')) {
    if (used.has(declaration) || declaration.$container !== outline.file) continue;
    yield {
      code: 'unused-data',
      message: `Nothing uses the data ${quoted(declaration.name)}. A component takes it with growth fit(data: …).`,
      span: nameSpanOf(declaration),
      fixes: [removal(declaration)],
    };
  }
}
