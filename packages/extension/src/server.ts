/**
 * The entry of all that runs outside the extension host's thread: the language server, its workers, and the thread
 * that drafts a model. They share most of their code, so they share one bundle, and each starts only its own part.
 */
import { isMainThread, workerData } from 'node:worker_threads';
import { version } from '../package.json';

if (isMainThread) {
  void import('@rat/language/server').then(({ startServer }) =>
    startServer({ workerFile: __filename, version }),
  );
} else if ('draftingJob' in workerData) {
  void import('./drafting/worker.js');
} else {
  void import('@rat/language/worker');
}
