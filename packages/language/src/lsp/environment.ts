import type { Selection } from '@rat/fitting';
import { plannedFigures, type Figures } from '@rat/presenter';
import type { LangiumDocument, URI } from 'langium';
import type { LangiumServices, LangiumSharedServices } from 'langium/lsp';
import type { CancellationToken } from 'vscode-languageserver';
import type { Analysis } from '../analysis/api.js';
import type { ModelFile } from '../generated/ast.js';
import { outlineOf, type Outline } from '../model/outline.js';
import type { RatServices } from '../rat-module.js';
import { closureOf } from '../services/imports.js';
import { syntaxOf } from '../syntax/parts.js';
import type { Client } from './client.js';

export interface EditorSharedServices {
  readonly editor: { readonly Client: Client; readonly Environment: Environment };
}

/** What a provider is made from. */
export type RatLspServices = RatServices &
  LangiumServices & { readonly shared: LangiumSharedServices & EditorSharedServices };

/** What the providers need beyond the syntax trees. The server gets it from its workers and the disk. */
export interface Environment {
  /**
   * The analyses of the models that the document is part of, each of the current texts: for fixes all of them,
   * otherwise the one whose plan it shows. One that takes longer than the purpose allows is left out.
   */
  analysesOf(document: LangiumDocument, purpose: 'hover' | 'hints' | 'fixes'): Promise<ModelAnalysis[]>;
  /** Gives nothing where the folder cannot or may not be read. */
  listFolder(folder: URI): Promise<readonly FolderEntry[]>;
  listData(
    document: LangiumDocument,
    query: DataQuery,
    token?: CancellationToken,
  ): Promise<readonly DataEntry[]>;
  /** Brings the documents that are not open up to date with the disk. */
  refreshDocuments(): Promise<void>;
}

interface ModelAnalysis {
  /** The file that was solved. Each `file` in the analysis is a path from its folder. */
  readonly root: URI;
  readonly analysis: Analysis;
}

export interface FolderEntry {
  readonly name: string;
  readonly isFolder: boolean;
}

export interface DataQuery {
  /** The parts of one export, as paths from the document's folder. */
  readonly paths: readonly string[];
  readonly selection: Selection;
  readonly wanted: 'columns' | 'components' | { readonly column: string };
}

export interface DataEntry {
  readonly name: string;
  readonly rows?: number;
}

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
