import { planOf, solve, type Model, type ModelText } from '@rat/core';
import type { Application, ModelFile } from '../generated/ast.js';
import { dataFilesOf } from '../model/data-exports.js';
import { Evaluator } from '../model/evaluator.js';
import { Lowering } from '../model/lower.js';
import { outlineOf, type Outline, type SourceNode } from '../model/outline.js';
import { paramsOf, sweepsOf } from '../model/params.js';
import { locatorOf } from '../model/places.js';
import { closureOf } from '../services/imports.js';
import { nameSpanOf, syntaxOf } from '../syntax/parts.js';
import { spanOf } from '../syntax/span.js';
import { isError, toDiagnostics, type Problem } from '../validation/problem.js';
import { problemsIn } from '../validation/validator.js';
import type {
  Analysis,
  AnalyzeOptions,
  DeclarationPlace,
  LoadedModel,
  LoadOptions,
  SourceMap,
} from './api.js';
import { fitterOf, type Fits, type Fitter } from './data/fitter.js';
import { loadDocument, ratServices } from './documents.js';
import { explainOutcome } from './explain.js';
import { withOverrides } from './overrides.js';

/** Parses and checks a model with all that it imports, and fits its failure data. */
export async function loadModel(text: string, options: LoadOptions = {}): Promise<LoadedModel> {
  const document = await loadDocument(text, options);
  const file = document.parseResult.value;
  const problems = problemsIn(await ratServices().validation.DocumentValidator.validateDocument(document));
  if (problems.some(isError)) return withoutModel(file, problems.filter(isError));

  const values = new Evaluator(outlineOf(file));
  const fitter = await fitterOf(values, options.host);
  const fits = fitter(values, options.checkpoint);
  if (fits.problems.some(isError)) return withoutModel(file, fits.problems, fits);
  return withModel(values.outline, problems, fits, fitter);
}

function withoutModel(file: ModelFile, problems: readonly Problem[], fits?: Fits): LoadedModel {
  const known = {
    params: [],
    sweeps: [],
    diagnostics: toDiagnostics(problems, locatorOf(file)),
    ...filesOf(file),
  };
  return {
    ...known,
    analyze: () => ({ ...known, ...dataOf(fits) }),
    sourceMap: () => ({ sources: [], applications: [], limits: [] }),
  };
}

/** Setting a param only checks the values and lowers the tree again. */
function withModel(
  outline: Outline,
  warnings: readonly Problem[],
  writtenFits: Fits,
  fitter: Fitter,
): LoadedModel {
  const locate = locatorOf(outline.file);
  const written = new Evaluator(outline, writtenFits.unit);
  const lowering = new Lowering(outline);
  const model = lowering.modelAt(written, writtenFits.curves);
  const known = { params: paramsOf(written, written), sweeps: sweepsOf(written), ...filesOf(outline.file) };

  function analyze({ set = {}, ...options }: AnalyzeOptions = {}): Analysis {
    if (Object.keys(set).length === 0) return solved(model, written, writtenFits, options);
    const { values, errors } = withOverrides(written, set);
    if (errors.length > 0) return unsolved(errors, writtenFits);
    const fits = fitter(values, options.checkpoint);
    if (fits.problems.some(isError)) return unsolved(fits.problems, fits);
    return solved(lowering.modelAt(values, fits.curves), values, fits, options);
  }

  function unsolved(problems: readonly Problem[], fits: Fits): Analysis {
    return { ...known, diagnostics: toDiagnostics(problems, locate), ...dataOf(fits) };
  }

  function solved(model: Model, values: Evaluator, fits: Fits, options: AnalyzeOptions): Analysis {
    const outcome = solve(model, options);
    const plan = planOf(outcome);
    const problems = [
      ...fits.problems,
      ...warnings,
      ...explainOutcome(outcome, { ...options, outline, model, values }),
      ...(plan ? fits.planWarnings(model, plan) : []),
    ];
    const params = values === written ? known.params : paramsOf(values, written);
    return { model, outcome, ...unsolved(problems, fits), params };
  }

  const diagnostics = toDiagnostics([...writtenFits.problems, ...warnings], locate);
  return { model, ...known, diagnostics, analyze, sourceMap: () => sourceMapOf(outline) };
}

function dataOf({ data = [], exports }: Partial<Fits> = {}): Pick<Analysis, 'fits' | 'exports'> {
  return { fits: data, ...(exports && { exports }) };
}

function filesOf(root: ModelFile): Pick<LoadedModel, 'texts' | 'dataFiles'> {
  const { files, pathOf } = closureOf(root);
  const texts = files.map((file): ModelText => {
    const [{ text }, path] = [syntaxOf(file).source, pathOf(file)];
    return path === undefined ? { text } : { text, file: path };
  });
  return { texts, dataFiles: dataFilesOf(root) };
}

function sourceMapOf({ file, sources, applications, limitsAndDeadline }: Outline): SourceMap {
  const locate = locatorOf(file);
  const placeOf = (node: SourceNode | Application): DeclarationPlace => ({
    ...locate(spanOf(node)),
    nameRange: locate(nameSpanOf(node)).range,
  });
  return {
    sources: sources.map(placeOf),
    applications: applications.map(placeOf),
    limits: limitsAndDeadline.map((limit) => locate(spanOf(limit)).range),
  };
}
