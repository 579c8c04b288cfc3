import type { Model, Plan, Source, TimeUnit } from '@rat/core';
import {
  DataError,
  fitExport,
  planWarnings,
  type DataFile,
  type DataFit,
  type FittedData,
} from '@rat/fitting';
import type { FitCall } from '../../generated/ast.js';
import { requestOf, selectionOf, type DataExport } from '../../model/data-exports.js';
import type { Evaluator } from '../../model/evaluator.js';
import type { Curves } from '../../model/lower.js';
import type { Outline } from '../../model/outline.js';
import { ofType } from '../../syntax/parts.js';
import { spanOf } from '../../syntax/span.js';
import { shortWorkdayOnDatedData } from '../../validation/checks/workday.js';
import { atMost, type Problem } from '../../validation/problem.js';
import type { Analysis } from '../api.js';
import {
  adoptedUnitProblems,
  assumedUnitProblems,
  dataProblem,
  dataWarning,
  fitProblems,
  fitWarning,
  unreadable,
} from './fit-problems.js';

/** What came of a file's failure data. */
export interface Fits {
  /** The model's own, or that of its data where it has none. */
  readonly unit: TimeUnit | null;
  readonly curves: Curves;
  readonly data: readonly FittedData[];
  readonly exports?: Analysis['exports'];
  readonly problems: readonly Problem[];
  planWarnings(model: Model, plan: Plan): Problem[];
}

export function fitExports(
  exports: readonly DataExport[],
  contents: ReadonlyMap<string, Uint8Array | Error>,
  values: Evaluator,
  checkpoint?: () => void,
): Fits {
  const { outline } = values;
  const { unit } = outline;
  const options = { resultUnit: unit, checkpoint };
  const fitted = new Map<FitCall, DataFit>();
  const accounts: NonNullable<Analysis['exports']>[number][] = [];
  const problems: Problem[] = [];

  for (const source of exports) {
    const { declaration, calls } = source;
    const files: DataFile[] = [];
    for (const { path, span } of source.files) {
      const bytes = contents.get(path);
      if (bytes instanceof Error) problems.push(...unreadable(source, path, span, bytes));
      else if (bytes) files.push({ path, bytes });
    }
    if (files.length < source.files.length) continue;

    const requests = calls.map((call) => requestOf(call, values));
    const { error, fits, warnings, account } = fitExport(
      files,
      selectionOf(source, values),
      requests,
      options,
    );
    if (declaration && account) accounts.push({ name: declaration.name, account });
    // A declaration's error is told once, and a path's wherever it is named.
    const shared = declaration && error;
    if (shared) problems.push(dataProblem(source, shared));
    if (calls.length > 0) problems.push(...warnings.map((warning) => dataWarning(source, warning)));
    fits.forEach((fit, index) => {
      const subject = { ...source, call: calls[index] };
      if (fit instanceof DataError) {
        if (fit !== shared) problems.push(dataProblem(subject, fit));
        return;
      }
      fitted.set(subject.call, fit);
      problems.push(...fitProblems(subject, fit.data), ...assumedUnitProblems(subject, fit, outline));
    });
  }

  const { curves, dataSets } = curvesOf(ofType(outline.calls, 'FitCall'), fitted);
  if (dataSets.some(({ days }) => days?.isClock)) problems.push(...shortWorkdayOnDatedData(values));
  return {
    unit: unit ?? dataSets.find(({ history }) => history.unit)?.history.unit ?? null,
    curves,
    data: dataSets,
    exports: accounts,
    problems: unit ? problems : [...problems, ...adoptedUnitProblems(fitted, outline)],
    planWarnings: (model, plan) => atMost(warningsOnPlan(outline, dataSets, model, plan)),
  };
}

/** Data sets are numbered in the order of the text. Calls that are alike share one. */
function curvesOf(
  calls: readonly FitCall[],
  fitted: ReadonlyMap<FitCall, DataFit>,
): { curves: Curves; dataSets: FittedData[] } {
  const curves = new Map<FitCall, Pick<Source, 'growth' | 'fit'>>();
  const numbers = new Map<FittedData, number>();
  for (const call of calls) {
    const fit = fitted.get(call);
    if (!fit) continue;
    const { data, draws } = fit;
    const dataSet = numbers.get(data) ?? numbers.size;
    numbers.set(data, dataSet);
    if (data.projection) curves.set(call, { growth: data.projection.growth, fit: { dataSet, draws } });
  }
  return { curves, dataSets: [...numbers.keys()] };
}

function* warningsOnPlan(
  { sources }: Outline,
  dataSets: readonly FittedData[],
  model: Model,
  plan: Plan,
): Iterable<Problem> {
  for (const [index, { name, fit }] of model.sources.entries()) {
    if (!fit) continue;
    const { testTime, failureRate: rate } = plan.sources[index];
    const span = spanOf(ofType(sources[index].members, 'Growth')[0]);
    for (const warning of planWarnings(dataSets[fit.dataSet], { testTime, rate }))
      yield fitWarning(name, warning, span);
  }
}
