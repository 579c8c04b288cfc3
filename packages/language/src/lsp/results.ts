import { plannedFigures, type Figures } from '@rat/presenter';
import type { LangiumDocument } from 'langium';
import type { Analysis } from '../analysis/api.js';
import type { ModelFile } from '../generated/ast.js';
import { outlineOf, type Outline } from '../model/outline.js';
import { closureOf } from '../services/imports.js';
import { syntaxOf } from '../syntax/parsed-file.js';
import type { RatLspServices } from './environment.js';

/** What is known of the model that a document is part of, tied to the syntax trees of its files. */
export interface Results {
  readonly analysis: Analysis;
  /** Where there is a plan. */
  readonly figures?: Figures;
  /** What the model's lists were made from, index for index. */
  readonly nodes: Outline;
}

const figuresByAnalysis = new WeakMap<Analysis, Figures | undefined>();

/** Undefined where the model has syntax errors, or its analysis is slow in coming. */
export async function resultsOf(
  { shared }: RatLspServices,
  document: LangiumDocument,
  purpose: 'hover' | 'hints',
): Promise<Results | undefined> {
  const model = (await shared.editor.Environment.analysesOf(document, purpose)).at(0);
  const file =
    model &&
    (shared.workspace.LangiumDocuments.getDocument(model.root)?.parseResult.value as ModelFile | undefined);
  if (!file || closureOf(file).files.some((part) => syntaxOf(part).problems.length > 0)) return undefined;

  const [{ analysis }, nodes] = [model, outlineOf(file)];
  // The worker may have read a file on disk a moment before or after this thread did.
  const { sources, applications, limits } = analysis.model ?? {};
  const isInStep =
    sources?.length === nodes.sources.length &&
    applications?.length === nodes.applications.length &&
    limits?.length === nodes.limitsAndDeadline.length;
  if (!figuresByAnalysis.has(analysis)) figuresByAnalysis.set(analysis, plannedFigures(analysis));
  return { analysis, nodes, figures: isInStep ? figuresByAnalysis.get(analysis) : undefined };
}
