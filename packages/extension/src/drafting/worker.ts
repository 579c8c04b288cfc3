/** The entry of the thread that reads data for a new model. Other extensions share the thread that starts it. */
import {
  DataError,
  draftModel,
  listReleases,
  type DataFile,
  type ReadOptions,
  type Release,
} from '@rat/fitting';
import { parentPort, workerData } from 'node:worker_threads';
import { remediesFor, type Remedy } from './remedies.js';

export interface Results {
  readonly releases: readonly Release[];
  readonly draft: string;
}

export interface Job<Task extends keyof Results = keyof Results> {
  readonly task: Task;
  readonly files: readonly DataFile[];
  readonly options: ReadOptions;
}

export type Reply<Task extends keyof Results = keyof Results> =
  { readonly result: Results[Task] } | { readonly refusal: string; readonly remedies: readonly Remedy[] };

parentPort?.postMessage(run((workerData as { draftingJob: Job }).draftingJob));

function run({ task, files, options }: Job): Reply {
  try {
    return { result: task === 'releases' ? listReleases(files, options) : draftModel(files, options) };
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    return { refusal: error.message, remedies: remediesFor(error, options) };
  }
}
