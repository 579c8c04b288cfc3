import {
  isFamilyName,
  isoDateOf,
  timeUnitNamed,
  type Model,
  type Plan,
  type Source,
  type TimeUnit,
} from '@rat/core';
import { DataError, planWarnings, type FitOptions, type FittedData } from '@rat/fitting';
import type { DataHost } from '../analysis/api.js';
import { atMost, type Problem } from '../validation/problem.js';
import type { FitCall, Value } from '../generated/ast.js';
import type { Evaluator } from '../model/evaluator.js';
import { originOf } from '../model/expressions.js';
import { fileOf } from '../model/places.js';
import type { Outline } from '../model/outline.js';
import { dateTextOf, ofType } from '../syntax/parts.js';
import { spanOf } from '../syntax/span.js';
import { pathFromRoot } from './files.js';
import type { Fits } from './fit-all.js';
import { cachedFit, trimCache, type Fitted } from './fit-cache.js';
import { optionOf } from './fit-options.js';
import { about, adoptedUnitProblems, dataProblem, fitProblems, unreadable } from './fit-problems.js';

interface Setting {
  readonly outline: Outline;
  /** The model's own. */
  readonly unit: TimeUnit | null;
  readonly values: Evaluator;
}

/** Each call with its file's bytes, or the reason that it has none. */
type Files = ReadonlyMap<FitCall, Uint8Array | Error>;

/** Many components may draw on one tracker export, which is read once. */
export async function readCalls(
  calls: readonly FitCall[],
  outline: Outline,
  host: DataHost | undefined,
): Promise<Files> {
  const byPath = new Map<string, Uint8Array | Error>();
  const files = new Map<FitCall, Uint8Array | Error>();
  for (const call of calls) {
    const path = pathOf(call, outline);
    const bytes =
      byPath.get(path) ??
      (await host
        ?.read(path)
        .catch((reason: unknown) => (reason instanceof Error ? reason : new Error(String(reason))))) ??
      new Error('This model has no folder to read data files from.');
    byPath.set(path, bytes);
    files.set(call, bytes);
  }
  return files;
}

export function fitCalls(files: Files, setting: Setting, checkpoint?: () => void): Fits {
  const { outline, unit } = setting;
  const curves = new Map<FitCall, Pick<Source, 'growth' | 'fit'>>();
  const dataSets = new Map<Fitted, number>();
  const dataByCall = new Map<FitCall, FittedData>();
  const problems: Problem[] = [];
  for (const [call, bytes] of files) {
    const path = pathOf(call, outline);
    checkpoint?.();
    if (bytes instanceof Error) {
      problems.push(unreadable(call, path, bytes));
      continue;
    }
    const fitted = cachedFit(path, bytes, fitOptionsOf(call, setting));
    if (fitted instanceof DataError) {
      problems.push(dataProblem(call, path, fitted));
      continue;
    }
    const dataSet = dataSets.get(fitted) ?? dataSets.size;
    dataSets.set(fitted, dataSet);
    dataByCall.set(call, fitted.data);
    problems.push(...fitProblems(call, fitted, outline, unit));
    if (fitted.data.projection)
      curves.set(call, { growth: fitted.data.projection.growth, fit: { dataSet, draws: fitted.draws } });
  }
  trimCache(files.size);

  const data = [...dataSets.keys()].map((fitted) => fitted.data);

  return {
    unit: unit ?? data.find(({ history }) => history.unit)?.history.unit ?? null,
    curves,
    data,
    problems: unit ? problems : [...problems, ...adoptedUnitProblems(dataByCall, outline)],
    planWarnings: (model, plan) => atMost(warningsOnPlan(outline, data, model, plan)),
  };
}

function* warningsOnPlan(
  { sources }: Outline,
  data: readonly FittedData[],
  model: Model,
  plan: Plan,
): Iterable<Problem> {
  for (const [index, { name, fit }] of model.sources.entries()) {
    if (!fit) continue;
    const { testTime, failureRate: rate } = plan.sources[index];
    const span = spanOf(ofType(sources[index].members, 'Growth')[0]);
    for (const warning of planWarnings(data[fit.dataSet], { testTime, rate }))
      yield about(name, { ...warning, span });
  }
}

function pathOf(call: FitCall, { file }: Outline): string {
  return pathFromRoot(optionOf(call, 'data')?.data?.$refText ?? '', fileOf(spanOf(call)), file);
}

function fitOptionsOf(call: FitCall, { unit, values }: Setting): FitOptions {
  const family = optionOf(call, 'family')?.text ?? '';
  const until = optionOf(call, 'until')?.value;
  return {
    resultUnit: unit,
    family: family === 'best' || isFamilyName(family) ? family : undefined,
    unit: timeUnitNamed(optionOf(call, 'unit')?.text ?? ''),
    sheet: optionOf(call, 'sheet')?.text,
    component: optionOf(call, 'component')?.text,
    layout: optionOf(call, 'layout')?.text,
    dates: optionOf(call, 'dates')?.text,
    until: until && timeOrDate(until, values, unit),
  };
}

/** As the reader of the data takes it. A date that is not ISO, or has a time of day, goes as it is written. */
function timeOrDate(value: Value, values: Evaluator, modelUnit: TimeUnit | null): string {
  const [measure, origin] = [values.measure(value), originOf(value)];
  if (measure.power === 'date')
    return Number.isNaN(measure.amount) ? (dateTextOf(origin) ?? '') : isoDateOf(measure.amount);
  const number = origin.$type === 'Literal' ? values.own(origin) : values.written(measure);
  return `${number} ${measure.unit ?? modelUnit ?? ''}`;
}
