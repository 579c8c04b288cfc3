/** The entry of the server's worker threads. An error in a job ends the thread, and the server starts another. */
import { setImmediate } from 'node:timers/promises';
import { parentPort, workerData } from 'node:worker_threads';
import { disk } from '../file-host.js';
import type { Job, WorkerData, WorkerReply } from './jobs.js';
import { warmUp } from './warm-up.js';
import { Workbench } from './workbench.js';

/** The documents that keep their loaded model and data between jobs. */
const MOST_WORKBENCHES = 4;

class Cancelled extends Error {}

const { cancelled, isIdle } = workerData as WorkerData;
const workbenches = new Map<string, Workbench>();

parentPort?.on('message', (job: Job) => void answer(job));
if (isIdle) void warmUp(setImmediate);

async function answer(job: Job): Promise<void> {
  try {
    const workbench = workbenchFor(job.input.uri);
    if (job.kind === 'listData')
      return reply({ kind: 'done', result: await workbench.listData(job.input, job.query) });
    const model = await workbench.load(job.input);
    reply({ kind: 'loaded' });
    reply({ kind: 'done', result: workbench.perform(model, job) });
  } catch (error) {
    if (!(error instanceof Cancelled)) throw error;
    reply({ kind: 'cancelled' });
  }
}

function workbenchFor(uri: string): Workbench {
  const workbench = workbenches.get(uri) ?? new Workbench(disk, checkpoint);
  // A map keeps the order of insertion, so its first key is the one used longest ago.
  workbenches.delete(uri);
  workbenches.set(uri, workbench);
  const [oldest] = workbenches.keys();
  if (workbenches.size > MOST_WORKBENCHES) workbenches.delete(oldest);
  return workbench;
}

function checkpoint(): void {
  if (Atomics.load(cancelled, 0) === 1) throw new Cancelled();
}

function reply(message: WorkerReply): void {
  parentPort?.postMessage(message);
}
