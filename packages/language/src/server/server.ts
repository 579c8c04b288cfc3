/** The server's entry: all that it needs of Node. */
import { Worker } from 'node:worker_threads';
import { createConnection, StreamMessageReader, StreamMessageWriter } from 'vscode-languageserver/node.js';
import { disk } from '../file-host.js';
import { Client } from '../lsp/client.js';
import type { StartThread } from './jobs.js';
import { serve } from './language-server.js';
import { Lifecycle } from './lifecycle.js';

export interface ServerOptions {
  /** The absolute path of the bundled `@rat/language/worker`. */
  readonly workerFile: string;
  readonly version: string;
}

/** Serves on standard input and output, and ends the process when the client says so or goes away. */
export function startServer({ workerFile, version }: ServerOptions): void {
  const client = new Client();
  const [reader, writer] = [new StreamMessageReader(process.stdin), new StreamMessageWriter(process.stdout)];
  const lifecycle = new Lifecycle(writer, client);
  const connection = createConnection(reader, writer, { messageStrategy: lifecycle });
  reader.onClose(() => process.exit(lifecycle.isShutDown ? 0 : 1));

  const startThread: StartThread = (workerData, onReply, onCrash) => {
    // Standard output carries the protocol, so the worker must not share it.
    const worker = new Worker(workerFile, { workerData, stdout: true });
    worker.stdout.pipe(process.stderr, { end: false });
    return worker
      .on('message', onReply)
      .on('error', onCrash)
      .on('exit', (code) => onCrash(new Error(`exit status ${code}`)));
  };
  serve({ connection, client, disk, startThread, version });
}
