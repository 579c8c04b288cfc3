import { TextDocument } from 'vscode-languageserver-textdocument';
import {
  createConnection,
  MessageType,
  ShowMessageNotification,
  TextDocuments,
  type Connection,
  type InitializeParams,
} from 'vscode-languageserver/node.js';
import { crashInWords, serveDiagnostics } from './diagnostics.js';
import { CAPABILITIES, serveFeatures } from './features.js';
import { serveFollowing } from './following.js';
import { serveInlayHints } from './inlay-hints.js';
import { JobRunner } from './job-runner.js';
import { OpenModels } from './open-models.js';
import { TrustGranted, type InitializationOptions } from './protocol.js';
import { serveSolving } from './solving.js';

export interface ServerOptions {
  /** The absolute path of the bundled `@rat/language/worker`. */
  readonly workerFile: string;
  readonly version: string;
}

/** Serves on standard input and output, and ends the process when the client says so or goes away. */
export function startServer({ workerFile, version }: ServerOptions): void {
  const connection = createConnection(process.stdin, process.stdout);
  connection.onInitialize((params) => {
    serve(connection, params, workerFile);
    return { capabilities: CAPABILITIES, serverInfo: { name: 'rat', version } };
  });
  connection.listen();
}

function serve(
  connection: Connection,
  { capabilities, initializationOptions }: InitializeParams,
  workerFile: string,
): void {
  const options = (initializationOptions ?? {}) as InitializationOptions;
  const onCrash = crashReporter(connection);
  const liveRunner = new JobRunner(workerFile, onCrash);
  liveRunner.warmUp();
  const models = new OpenModels(liveRunner, options.trusted !== false);

  const documents = new TextDocuments(TextDocument);
  documents.onDidChangeContent(({ document }) =>
    models.update(document.uri, document.version, document.getText()),
  );
  documents.onDidClose(({ document }) => models.close(document.uri));
  documents.listen(connection);
  connection.onNotification(TrustGranted, () => models.trust());

  serveDiagnostics(connection, models);
  serveFeatures(connection, models, capabilities, options);
  serveInlayHints(connection, models, capabilities);
  serveFollowing(connection, models);
  serveSolving(connection, models, new JobRunner(workerFile, onCrash));
}

/** Logs every crash, but shows each cause once: a model that crashes the solver does so at every edit. */
function crashReporter(connection: Connection): (cause: Error) => void {
  let shown: string | undefined;
  return (cause) => {
    connection.console.error(cause.stack ?? String(cause));
    const message = `${crashInWords(cause)} It restarts by itself.`;
    if (message !== shown)
      void connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Error, message });
    shown = message;
  };
}
