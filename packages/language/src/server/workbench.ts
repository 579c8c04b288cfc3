import { planOf, sweepPoint, tradeOff, type Plan } from '@rat/core';
import { DataError, listColumns, listComponents, listValues } from '@rat/fitting';
import { URI, UriUtils } from 'langium';
import type { Analysis, DataHost, LoadedModel } from '../analysis/api.js';
import { loadModel } from '../analysis/load-model.js';
import type { DataEntry, DataQuery } from '../lsp/environment.js';
import { isOnDisk } from '../lsp/locations.js';
import { ModelFiles, type Disk, type FileStates } from './files.js';
import type { JobInput, JobResults, ModelJob } from './jobs.js';

/** Does one document's jobs inside the worker, and keeps what the next job can reuse. */
export class Workbench {
  private readonly reader: DataHost;
  private loaded?: { readonly revision: number; readonly model: LoadedModel };
  private files: FileStates = new Map();
  /** The last plan of each kind of job, so that a sweep and a slider do not pull each other's start away. */
  private starts: Partial<Record<ModelJob['kind'], Plan>> = {};

  constructor(
    private readonly disk: Disk,
    private readonly checkpoint: () => void,
  ) {
    this.reader = disk.newReader();
  }

  async load(input: JobInput): Promise<LoadedModel> {
    if (this.loaded?.revision !== input.revision) {
      this.loaded = undefined;
      this.starts = {};
      const host = new ModelFiles(input, this.disk, this.reader);
      const uri = URI.parse(input.uri);
      const text = input.text ?? (await host.readText(UriUtils.basename(uri)));
      const model = await loadModel(text, {
        host,
        path: isOnDisk(uri) ? uri.fsPath : undefined,
        checkpoint: this.checkpoint,
      });
      this.loaded = { revision: input.revision, model };
      this.files = host.states;
    }
    this.checkpoint();
    return this.loaded.model;
  }

  /** Empty where the data cannot be read, which the model's diagnostics explain. */
  async listData(input: JobInput, { paths, selection, wanted }: DataQuery): Promise<DataEntry[]> {
    const host = new ModelFiles(input, this.disk, this.reader);
    const reads = paths.map(async (path) => ({ path, bytes: await host.read(path) }));
    const files = await Promise.all(reads).catch(() => []);
    if (files.length === 0) return [];
    try {
      if (wanted === 'columns') return listColumns(files, selection).map(({ name }) => ({ name }));
      return wanted === 'components'
        ? listComponents(files, selection).map(({ name, failures }) => ({ name, rows: failures }))
        : listValues(files, selection, wanted.column).map(({ value, rows }) => ({ name: value, rows }));
    } catch (error) {
      if (error instanceof DataError) return [];
      throw error;
    }
  }

  perform(loaded: LoadedModel, job: ModelJob): JobResults[ModelJob['kind']] {
    switch (job.kind) {
      case 'analyze':
        return { analysis: withoutDraws(this.analyze(loaded, job)), files: this.files };
      case 'listSweeps':
        return loaded.sweeps;
      case 'sweepPoint': {
        const set = { ...job.set, [job.param]: job.value };
        return sweepPoint(job.value, this.analyze(loaded, { ...job, set }).outcome);
      }
      case 'tradeOff': {
        const { model, outcome } = this.analyze(loaded, job);
        const plan = planOf(outcome);
        return model && plan ? tradeOff(model, plan, { checkpoint: this.checkpoint }) : [];
      }
    }
  }

  private analyze(loaded: LoadedModel, { kind, set }: ModelJob): Analysis {
    // The model as written is solved afresh, to give the command line's answer to the last digit.
    const start = set && this.starts[kind];
    const analysis = loaded.analyze({ set, start, outlook: kind === 'analyze', checkpoint: this.checkpoint });
    this.starts[kind] = planOf(analysis.outcome) ?? this.starts[kind];
    return analysis;
  }
}

function withoutDraws(analysis: Analysis): Analysis {
  const { model, fits } = analysis;
  if (!model || fits.length === 0) return analysis;
  const sources = model.sources.map((source) =>
    source.fit ? { ...source, fit: { ...source.fit, draws: [] } } : source,
  );
  return { ...analysis, model: { ...model, sources } };
}
