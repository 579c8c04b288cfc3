import { planOf, solve, type Diagnostic, type Model } from '@rat/core';
import type { FittedData } from '@rat/fitting';
import type { Analysis, AnalyzeOptions, LoadedModel, LoadOptions } from './analysis.js';
import { withOverrides } from './checks/overrides.js';
import { meaningErrors, nameErrors, warnings } from './checks/stages.js';
import { fitAll, type Fits } from './data/fit-all.js';
import { isError, toDiagnostics, type Problem } from './diagnostics/problem.js';
import { Lowering } from './model/lower.js';
import { Numbers } from './model/numbers.js';
import { outlineOf, type Outline } from './model/outline.js';
import { paramsOf, sweepsOf } from './model/params.js';
import { sourceMapOf } from './model/source-map.js';
import { modelUnit } from './model/unit.js';
import { explainOutcome } from './outcome/explain.js';
import { parse } from './syntax/parse.js';

/** Parses and checks a model, and fits its failure data. */
export async function loadModel(text: string, options: LoadOptions = {}): Promise<LoadedModel> {
  const syntax = parse(text);
  const invalid = (problems: readonly Problem[], fits: readonly FittedData[] = []): LoadedModel =>
    invalidModel(toDiagnostics(problems, syntax.source), fits);

  const early = syntax.problems.length > 0 ? syntax.problems : nameErrors(syntax);
  if (early.length > 0) return invalid(early);

  const outline = outlineOf(syntax);
  const numbers = new Numbers(modelUnit(outline));
  const errors = meaningErrors(outline, numbers);
  if (errors.length > 0) return invalid(errors);

  const fits = await fitAll(outline, numbers.unit, options);
  return fits.problems.some(isError) ? invalid(fits.problems, fits.data) : validModel(outline, fits);
}

function invalidModel(diagnostics: readonly Diagnostic[], fits: readonly FittedData[]): LoadedModel {
  const known = { params: [], sweeps: [], diagnostics };
  return {
    ...known,
    analyze: () => ({ ...known, fits }),
    sourceMap: () => ({ sources: [], applications: [], limits: [] }),
  };
}

function validModel(outline: Outline, fits: Fits): LoadedModel {
  const written = new Numbers(fits.unit);
  const lowering = new Lowering(outline, fits.curves);
  const model = lowering.modelAt(written);
  const params = paramsOf(outline, written);
  const sweeps = sweepsOf(outline, written);
  const standing = [...fits.problems, ...warnings(outline, model)];

  function analyze({ set = {}, ...options }: AnalyzeOptions = {}): Analysis {
    if (Object.keys(set).length === 0) return solved(model, written, options);
    const { numbers, errors } = withOverrides(outline, written, set);
    if (errors.length === 0) return solved(lowering.modelAt(numbers), numbers, options);
    return { params, sweeps, diagnostics: toDiagnostics(errors, outline.source), fits: fits.data };
  }

  function solved(model: Model, numbers: Numbers, options: AnalyzeOptions): Analysis {
    const outcome = solve(model, options);
    const plan = planOf(outcome);
    const problems = [
      ...standing,
      ...explainOutcome(outcome, { outline, model, numbers }),
      ...(plan ? fits.planWarnings(model, plan) : []),
    ];
    const diagnostics = toDiagnostics(problems, outline.source);
    return { model, outcome, params: paramsOf(outline, numbers), sweeps, diagnostics, fits: fits.data };
  }

  const diagnostics = toDiagnostics(standing, outline.source);
  return { model, params, sweeps, diagnostics, analyze, sourceMap: () => sourceMapOf(outline) };
}
