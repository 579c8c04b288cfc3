/** Finds the text that a finding on failure data is about, and writes the edits that mend it. */
import { lineOf, type DataEdit, type DataFix, type DataLine, type DataPlace } from '@rat/fitting';
import { AstUtils, type AstNode } from 'langium';
import { isStatement, type Data, type FitCall } from '../../generated/ast.js';
import {
  filtersOf,
  optionOf,
  UNCLAIMED,
  type DataExport,
  type FitOptionName,
} from '../../model/data-exports.js';
import { fileOf, insertingAfter, insertingBefore, sourceOf } from '../../model/places.js';
import { symbolsOf } from '../../services/symbols.js';
import { quote, writeName } from '../../syntax/names.js';
import { documentedSpanOf, nameSpanOf, ofType } from '../../syntax/parts.js';
import { replacing, spanOf, type Edit, type Span } from '../../syntax/span.js';
import type { QuickFix } from '../../validation/problem.js';

/** What a finding is about: one call, or without one the export as a whole. */
export interface Subject extends DataExport {
  readonly call?: FitCall;
}

export function spanAt(subject: Subject, place: DataPlace | undefined): Span {
  const { declaration, files, calls, call } = subject;
  if (place?.option === 'file') return files[place.index].span;
  const node = place && nodeAt(subject, place);
  if (node) return spanOf(node);
  if (declaration && !call) return nameSpanOf(declaration);
  return spanOf(optionOf(call ?? calls[0], 'data') ?? calls[0]);
}

/** An argument of `fit` overrides the declaration's line, so it is looked for first. */
function nodeAt(
  { declaration, call }: Subject,
  place: Exclude<DataPlace, { option: 'file' }>,
): AstNode | undefined {
  switch (place.option) {
    case 'only':
    case 'except': {
      const line = declaration && filtersOf(declaration, place.option).at(place.index);
      return place.value === undefined ? line?.column : line?.values[place.value];
    }
    case 'column':
      return declaration && columnLine(declaration, place.role)?.header;
    case 'component': {
      const option = call && optionOf(call, 'component');
      return option?.list?.items[place.value ?? -1] ?? option;
    }
    default:
      return (call && optionOf(call, place.option)) ?? (declaration && optionLine(declaration, place.option));
  }
}

export function quickFixOf(
  subject: Subject,
  place: DataPlace | undefined,
  { title, edits }: DataFix,
): QuickFix {
  const isNewLine = (edit: DataEdit): edit is DataLine => lineToAdd(subject, edit);
  const lines = edits.filter(isNewLine).map(lineOf);
  const others = edits.filter((edit) => !isNewLine(edit)).flatMap((edit) => editsOf(subject, place, edit));
  return { title, edits: [...(lines.length > 0 ? addingLines(subject, lines) : []), ...others] };
}

export function settingArgument(call: FitCall, name: FitOptionName, value: string): QuickFix {
  const given = optionOf(call, name);
  const text = `${name}: ${name === 'component' && value === UNCLAIMED ? quote(value) : writeName(value)}`;
  const edit = given
    ? replacing(given, text)
    : insertingAfter(spanOf(call.options.at(-1) ?? call), `, ${text}`);
  return { title: `Set ${text}`, edits: [edit] };
}

function lineToAdd({ declaration, call }: Subject, edit: DataEdit): boolean {
  if (edit.kind === 'column') return !declaration || !columnLine(declaration, edit.role);
  if (edit.kind === 'set')
    return !!declaration && !call && edit.option !== 'component' && !optionLine(declaration, edit.option);
  return edit.kind === 'only' || edit.kind === 'except';
}

function editsOf(subject: Subject, place: DataPlace | undefined, edit: DataEdit): readonly Edit[] {
  const { declaration, calls, call } = subject;
  switch (edit.kind) {
    case 'replace': {
      const span = spanAt(subject, place);
      const isWholeArgument = call?.options.some((option) => option.$cstNode === span);
      return [replacing(span, `${isWholeArgument ? `${place?.option}: ` : ''}${quote(edit.text)}`)];
    }
    case 'unclaimed':
      return [addingUnclaimed(subject)];
    case 'column': {
      const line = declaration && columnLine(declaration, edit.role);
      return line ? [replacing(line, lineOf(edit))] : [];
    }
    case 'set': {
      const line = declaration && !call && optionLine(declaration, edit.option);
      if (line) return [replacing(line, lineOf(edit))];
      return (call ? [call] : calls).flatMap((each) => settingArgument(each, edit.option, edit.value).edits);
    }
    default:
      return [];
  }
}

function addingLines({ declaration, calls }: Subject, lines: readonly string[]): Edit[] {
  if (!declaration) return declaring(calls, lines);
  const last = spanOf(declaration.members[declaration.members.length - 1]);
  const { text, newline } = sourceOf(last);
  const before = /(?<=[\r\n])[ \t]*$/.exec(text.slice(spanOf(declaration).offset, last.offset));
  const added = lines.map((line) => (before ? newline + before[0] : ' ') + line).join('');
  // A comment at the end of the last line stays with it.
  const comment = before && /^[ \t]*\/\/[^\r\n]*/.exec(text.slice(last.end));
  return [
    insertingAfter(
      { offset: last.offset, end: last.end + (comment?.[0].length ?? 0), root: last.root },
      added,
    ),
  ];
}

/** A path has nowhere to put a line, so it becomes a declaration that all its calls name. */
function declaring(calls: readonly FitCall[], lines: readonly string[]): Edit[] {
  const references = calls.flatMap((call) => optionOf(call, 'data')?.data ?? []).map(spanOf);
  const [first] = references;
  const name = freeName('bugs', symbolsOf(fileOf(first)).Data);
  const source = sourceOf(first);
  const body = [`file ${source.slice(first)}`, ...lines].map((line) => `  ${line}`);
  const text = [`data ${name} {`, ...body, '}', '', ''].join(source.newline);
  return [
    insertingBefore(documentedSpanOf(statementOf(calls[0])), text),
    ...references.map((reference) => replacing(reference, name)),
  ];
}

function addingUnclaimed({ calls }: Subject): Edit {
  const call = calls[calls.length - 1];
  const last = spanOf(statementOf(call));
  const source = sourceOf(last);
  const name = freeName('others', symbolsOf(fileOf(last)).Component);
  const data = source.slice(spanOf(optionOf(call, 'data') ?? call));
  return insertingAfter(
    last,
    `${source.newline}component ${name} { growth fit(${data}, component: ${UNCLAIMED}) }`,
  );
}

function statementOf(call: FitCall): AstNode {
  return AstUtils.getContainerOfType(call, isStatement) ?? call;
}

function freeName(wanted: string, taken: ReadonlyMap<string, unknown>): string {
  let name = wanted;
  for (let suffix = 2; taken.has(name); suffix++) name = `${wanted}${suffix}`;
  return name;
}

function optionLine({ members }: Data, name: string): AstNode | undefined {
  return members.find((line) => 'kind' in line && line.kind === name);
}

function columnLine({ members }: Data, role: string) {
  return ofType(members, 'DataColumn').find((line) => line.role.text === role);
}
