/** The entry of the thread that fits a new model's components. Other extensions share the one that starts it. */
import { DataError, type Remedy } from '@rat/fitting';
import { parentPort, workerData } from 'node:worker_threads';
import { draftComponents, type DataFile, type DraftComponent } from './components.js';

export type Drafted =
  { readonly components: readonly DraftComponent[] } | { readonly refusal: string; readonly remedy?: Remedy };

/** Any number of increments of progress, in percent, and then the result. */
export type DraftingReply = { readonly increment: number } | Drafted;

try {
  reply({ components: draftComponents(workerData as DataFile, (increment) => reply({ increment })) });
} catch (error) {
  if (!(error instanceof DataError)) throw error;
  reply({ refusal: error.message, remedy: error.remedy });
}

function reply(message: DraftingReply): void {
  parentPort?.postMessage(message);
}
