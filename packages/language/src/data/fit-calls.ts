import { isFamilyName, timeUnitNamed, type Model, type Plan, type Source, type TimeUnit } from '@rat/core';
import { DataError, planWarnings, type FitOptions, type FittedData } from '@rat/fitting';
import type { DataHost } from '../analysis.js';
import { atMost, type Problem } from '../diagnostics/problem.js';
import type { FitCall } from '../generated/ast.js';
import { untilOf } from '../model/literals.js';
import type { Numbers } from '../model/numbers.js';
import type { Outline } from '../model/outline.js';
import { ofType } from '../syntax/parts.js';
import { spanOf } from '../syntax/span.js';
import type { Fits } from './fit-all.js';
import { cachedFit, trimCache, type Fitted } from './fit-cache.js';
import { optionOf } from './fit-options.js';
import { about, adoptedUnitProblems, dataProblem, fitProblems, unreadable } from './fit-problems.js';

interface Setting {
  readonly outline: Outline;
  /** The model's own. */
  readonly unit: TimeUnit | null;
  readonly numbers: Numbers;
}

/** Each call with its file's bytes, or the reason that it has none. */
type Files = ReadonlyMap<FitCall, Uint8Array | Error>;

/** Many components may draw on one tracker export, which is read once. */
export async function readCalls(calls: readonly FitCall[], host: DataHost | undefined): Promise<Files> {
  const byPath = new Map<string, Uint8Array | Error>();
  const files = new Map<FitCall, Uint8Array | Error>();
  for (const call of calls) {
    const path = pathOf(call);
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
    const path = pathOf(call);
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
    if (fitted.data.chosen)
      curves.set(call, { growth: fitted.data.chosen.growth, fit: { dataSet, draws: fitted.draws } });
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

function pathOf(call: FitCall): string {
  return optionOf(call, 'data')?.text ?? '';
}

function fitOptionsOf(call: FitCall, { unit, numbers }: Setting): FitOptions {
  const family = optionOf(call, 'family')?.text ?? '';
  const time = untilOf(call)?.literal;
  return {
    resultUnit: unit,
    family: isFamilyName(family) ? family : undefined,
    unit: timeUnitNamed(optionOf(call, 'unit')?.text ?? ''),
    sheet: optionOf(call, 'sheet')?.text,
    component: optionOf(call, 'component')?.text,
    layout: optionOf(call, 'layout')?.text,
    dates: optionOf(call, 'dates')?.text,
    until: time ? `${numbers.own(time)} ${time.unit ?? unit ?? ''}` : optionOf(call, 'until')?.text,
  };
}
