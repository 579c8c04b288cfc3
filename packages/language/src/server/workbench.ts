import { planOf, sweepPoint, tradeOff, type Plan } from '@rat/core';
import { loadModel, type Analysis, type LoadedModel } from '../index.js';
import { DataFiles } from './data-files.js';
import type { Job, JobInput, JobResults } from './jobs.js';

/** Does one document's jobs inside the worker, and keeps what the next job can reuse. */
export class Workbench {
  private readonly dataFiles: DataFiles;
  private loaded?: { readonly revision: number; readonly model: LoadedModel };
  /** The last plan of each kind of job, so that a sweep and a slider do not pull each other's start away. */
  private starts: Partial<Record<Job['kind'], Plan>> = {};

  constructor(
    uri: string,
    private readonly checkpoint: () => void,
  ) {
    this.dataFiles = new DataFiles(uri);
  }

  async load({ revision, text, trusted }: JobInput): Promise<LoadedModel> {
    if (this.loaded?.revision !== revision) {
      this.loaded = undefined;
      this.starts = {};
      const host = this.dataFiles.newHost(trusted);
      this.loaded = { revision, model: await loadModel(text, { host, checkpoint: this.checkpoint }) };
    }
    this.checkpoint();
    return this.loaded.model;
  }

  perform(loaded: LoadedModel, job: Job): JobResults[Job['kind']] {
    switch (job.kind) {
      case 'analyze':
        return { analysis: withoutDraws(this.analyze(loaded, job)), dataStamps: this.dataFiles.stamps };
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

  private analyze(loaded: LoadedModel, { kind, set }: Job): Analysis {
    // The model as written is solved afresh, to give the command line's answer to the last digit.
    const start = set && this.starts[kind];
    const analysis = loaded.analyze({ set, start, checkpoint: this.checkpoint });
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
