import { planOf, solve, type Diagnostic, type Model } from '@rat/core';
import type { FittedData } from '@rat/fitting';
import type { Analysis, AnalyzeOptions, LoadedModel, LoadOptions } from './analysis.js';
import { withOverrides } from './checks/overrides.js';
import { meaningErrors, nameErrors, warnings } from './checks/stages.js';
import { fitterOf, type Fits, type Fitter } from './data/fit-all.js';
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

  const fitter = await fitterOf(outline, numbers.unit, options.host);
  const fits = fitter(numbers, options.checkpoint);
  return fits.problems.some(isError) ? invalid(fits.problems, fits.data) : validModel(outline, fits, fitter);
}

function invalidModel(diagnostics: readonly Diagnostic[], fits: readonly FittedData[]): LoadedModel {
  const known = { params: [], sweeps: [], diagnostics };
  return {
    ...known,
    analyze: () => ({ ...known, fits }),
    sourceMap: () => ({ sources: [], applications: [], limits: [] }),
  };
}

function validModel(outline: Outline, writtenFits: Fits, fitter: Fitter): LoadedModel {
  const written = new Numbers(writtenFits.unit);
  const lowering = new Lowering(outline);
  const model = lowering.modelAt(written, writtenFits.curves);
  const params = paramsOf(outline, written);
  const sweeps = sweepsOf(outline, written);
  const standing = warnings(outline, model);

  function analyze({ set = {}, ...options }: AnalyzeOptions = {}): Analysis {
    if (Object.keys(set).length === 0) return solved(model, written, writtenFits, options);
    const { numbers, errors } = withOverrides(outline, written, set);
    if (errors.length > 0) return refused(errors, writtenFits);
    const fits = fitter(numbers, options.checkpoint);
    if (fits.problems.some(isError)) return refused(fits.problems, fits);
    return solved(lowering.modelAt(numbers, fits.curves), numbers, fits, options);
  }

  function refused(problems: readonly Problem[], fits: Fits): Analysis {
    return { params, sweeps, diagnostics: toDiagnostics(problems, outline.source), fits: fits.data };
  }

  function solved(model: Model, numbers: Numbers, fits: Fits, options: AnalyzeOptions): Analysis {
    const outcome = solve(model, options);
    const plan = planOf(outcome);
    const problems = [
      ...fits.problems,
      ...standing,
      ...explainOutcome(outcome, { outline, model, numbers, checkpoint: options.checkpoint }),
      ...(plan ? fits.planWarnings(model, plan) : []),
    ];
    const diagnostics = toDiagnostics(problems, outline.source);
    return { model, outcome, params: paramsOf(outline, numbers), sweeps, diagnostics, fits: fits.data };
  }

  const diagnostics = toDiagnostics([...writtenFits.problems, ...standing], outline.source);
  return { model, params, sweeps, diagnostics, analyze, sourceMap: () => sourceMapOf(outline) };
}
