/** Lowers `data` declarations and `fit(…)` calls to what the fitting package is asked. */
import { isFamilyName, isoDateOf, timeUnitNamed } from '@rat/core';
import type { FitRequest, Selection, SharedOptions } from '@rat/fitting';
import type { Data, DataFilter, FitCall, FitOption, ModelFile, Value } from '../generated/ast.js';
import { closureOf } from '../services/imports.js';
import { dateTextOf, isQuotedValue, ofType, syntaxOf } from '../syntax/parts.js';
import { spanOf, type Span } from '../syntax/span.js';
import type { Evaluator } from './evaluator.js';
import { originOf } from './expressions.js';
import type { Outline } from './outline.js';
import { fileOf } from './places.js';

/** The files of one `data` declaration, or one path, with all the calls that draw on them. */
export interface DataExport {
  readonly declaration?: Data;
  /** From the solved file's folder. */
  readonly files: readonly { readonly path: string; readonly span: Span }[];
  readonly calls: FitCall[];
}

export function exportsOf(outline: Outline): DataExport[] {
  const fileAt = (written: string, span: Span) => ({
    path: pathFromRoot(written, fileOf(span), outline.file),
    span,
  });
  const exports = new Map<Data | string, DataExport>();
  for (const declaration of outline.all('Data')) {
    const paths = ofType(declaration.members, 'DataFiles').flatMap(({ paths }) => paths);
    exports.set(declaration, {
      declaration,
      files: paths.map((path) => fileAt(path.text, spanOf(path))),
      calls: [],
    });
  }
  for (const call of ofType(outline.calls, 'FitCall')) {
    const option = optionOf(call, 'data');
    const file = fileAt(option?.data?.$refText ?? '', spanOf(option ?? call));
    const key = option?.data?.ref ?? file.path;
    if (!exports.get(key)?.calls.push(call)) exports.set(key, { files: [file], calls: [call] });
  }
  return [...exports.values()];
}

export function selectionOf({ declaration }: DataExport, values: Evaluator): Selection {
  if (!declaration) return {};
  const filters = (kind: DataFilter['kind']) =>
    filtersOf(declaration, kind).map((line) => ({
      column: line.column.text,
      values: line.values.map(({ text }) => text),
    }));
  const columns = ofType(declaration.members, 'DataColumn').map(
    ({ role, header }) => [role.text, header.text] as const,
  );
  return {
    ...sharedOptions(
      (name) => ofType(declaration.members, 'DataOption').find(({ kind }) => kind === name)?.value.text,
      (name) => boundOf(declaration, name),
      values,
    ),
    only: filters('only'),
    except: filters('except'),
    columns: Object.fromEntries(columns),
  };
}

export function requestOf(call: FitCall, values: Evaluator): FitRequest {
  const family = optionOf(call, 'family')?.text ?? '';
  const component = optionOf(call, 'component');
  const testers = optionOf(call, 'testers')?.value;
  return {
    ...sharedOptions(
      (name) => optionOf(call, name)?.text,
      (name) => optionOf(call, name)?.value,
      values,
    ),
    ...(component?.text === UNCLAIMED && !isQuotedValue(component)
      ? { unclaimed: true }
      : { component: component?.list?.items.map(({ text }) => text) ?? component?.text }),
    testers: testers && values.of(testers),
    family: family === 'best' || isFamilyName(family) ? family : undefined,
  };
}

export function filtersOf({ members }: Data, kind: DataFilter['kind']): DataFilter[] {
  return ofType(members, 'DataFilter').filter((line) => line.kind === kind);
}

export function boundOf({ members }: Data, kind: 'since' | 'until'): Value | undefined {
  return ofType(members, 'DataBound').find((line) => line.kind === kind)?.value;
}

function sharedOptions(
  textOf: (name: 'sheet' | 'layout' | 'dates' | 'unit') => string | undefined,
  valueOf: (name: 'since' | 'until') => Value | undefined,
  values: Evaluator,
): SharedOptions {
  const [since, until] = [valueOf('since'), valueOf('until')].map(
    (value) => value && timeOrDate(value, values),
  );
  const unit = timeUnitNamed(textOf('unit') ?? '');
  return { sheet: textOf('sheet'), layout: textOf('layout'), dates: textOf('dates'), unit, since, until };
}

/** As the reader of the data takes it. A date that is not ISO, or has a time of day, goes as it is written. */
function timeOrDate(value: Value, values: Evaluator): string {
  const [measure, origin] = [values.measure(value), originOf(value)];
  if (measure.power === 'date')
    return Number.isNaN(measure.amount) ? (dateTextOf(origin) ?? '') : isoDateOf(measure.amount);
  const number = origin.$type === 'Literal' ? values.own(origin) : values.written(measure);
  // A unit that the model has only taken from its data is not one that a bare number was written in.
  return `${number} ${measure.unit ?? values.outline.unit ?? ''}`;
}

/** The arguments of `fit(…)`, with their docs. Only `data` is required. */
export const FIT_OPTIONS = {
  data: 'A `data` declaration, or a file of failure data (CSV, TSV, xlsx or JSON) relative to the model.',
  component:
    'Whose bugs to take: a name, a list such as ["iOS", "Android"], or `unclaimed` for all that no other fit takes.',
  since: 'Where the clock starts: the first day in quotes, such as "2024-01-08", or a time or a param.',
  until: 'Where the observation ends: the last day in quotes, such as "2024-06-30", or a time or a param.',
  testers: 'How many testers made the history. With 2, each of its weeks is two weeks of testing time.',
  family: 'A growth family to plan on, or `best` for the one that fits the past best. Default: the forecast.',
  unit: "What the file's times are in. Default: the model's unit.",
  sheet: 'Which sheet of a workbook to read.',
  layout: 'What the rows mean, where that is not detected or is detected wrongly.',
  dates: 'Whether 01/02/24 is `dayFirst`, `monthFirst` or `yearFirst`, where the file leaves that open.',
} as const;

export type FitOptionName = keyof typeof FIT_OPTIONS;

/** As a `component`, and without quotes. */
export const UNCLAIMED = 'unclaimed';

export function isFitOptionName(name: string): name is FitOptionName {
  return Object.hasOwn(FIT_OPTIONS, name);
}

export function optionOf({ options }: FitCall, name: FitOptionName): FitOption | undefined {
  return options.find((option) => option.name === name);
}

/** Every data file that a model names, from its folder. The model may have errors, and so lack any of its parts. */
export function dataFilesOf(root: ModelFile): string[] {
  const paths = closureOf(root).files.flatMap((file) => {
    const inCalls = syntaxOf(file).references.filter(({ kind, ref }) => kind === 'Data' && !ref);
    const lines = ofType(file.statements, 'Data').flatMap(({ members }) => ofType(members, 'DataFiles'));
    const written = [
      ...inCalls.map(({ $refText }) => $refText),
      ...lines.flatMap((line) => line.paths.map(({ text }) => text)),
    ];
    return written.filter(Boolean).map((path) => pathFromRoot(path, file, root));
  });
  return [...new Set(paths)];
}

/** A path starts at the file that names it, and the host's at the file that is solved. */
function pathFromRoot(path: string, file: ModelFile, root: ModelFile): string {
  const folder =
    closureOf(root)
      .pathOf(file)
      ?.replace(/[^/]*$/, '') ?? '';
  if (folder === '' || /^(?:[\\/]|[a-z]:)/i.test(path)) return path;
  const steps: string[] = [];
  for (const step of (folder + path).split(/[\\/]/)) {
    if (step === '..' && (steps.at(-1) ?? '..') !== '..') steps.pop();
    else if (step !== '.') steps.push(step);
  }
  return steps.join('/');
}
