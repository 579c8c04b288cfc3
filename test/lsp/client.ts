import { fork, type ChildProcess } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { join } from 'node:path';
import * as lsp from 'vscode-languageserver-protocol/node.js';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { ROOT } from '../support/folders.js';

export interface ClientOptions extends Partial<Pick<lsp.InitializeParams, 'capabilities' | 'rootUri'>> {
  readonly initializationOptions?: object;
  /** For Node itself, and so for each of the server's threads. */
  readonly execArgv?: string[];
  /** The answers to the server's own requests, by method. */
  readonly answers?: Record<string, () => unknown>;
}

/** An editor, as the built `rat lsp --stdio` sees one. By default it declares no capabilities. */
export class Client {
  readonly process: ChildProcess;
  readonly connection: lsp.MessageConnection;
  /** Every notification and request from the server so far. */
  readonly received: { method: string; params: unknown }[] = [];
  stderr = '';
  private readonly arrivals = new EventEmitter();

  constructor(private readonly options: ClientOptions = {}) {
    const { execArgv = [], answers } = options;
    this.process = fork(join(ROOT, 'packages/cli/bin/rat.js'), ['lsp', '--stdio'], {
      execArgv,
      silent: true,
    });
    const { stdin, stdout, stderr } = this.process;
    if (!stdin || !stdout || !stderr) throw new Error('The server has no pipes.');
    stderr.on('data', (chunk) => (this.stderr += String(chunk)));

    const record = (method: string, params: unknown): unknown => {
      this.received.push({ method, params });
      this.arrivals.emit('message');
      return answers?.[method]?.() ?? null;
    };
    this.connection = lsp.createMessageConnection(stdout, stdin);
    this.connection.onNotification((method, params) => void record(method, params));
    this.connection.onRequest(record);
    this.connection.listen();
  }

  async initialize(): Promise<lsp.InitializeResult> {
    const { capabilities = {}, rootUri = null, initializationOptions } = this.options;
    const params = { processId: process.pid, rootUri, capabilities, initializationOptions };
    const result = await this.connection.sendRequest(lsp.InitializeRequest.type, params);
    await this.connection.sendNotification(lsp.InitializedNotification.type, {});
    return result;
  }

  open(text: string, uri = 'untitled:Untitled-1'): OpenDocument {
    return new OpenDocument(this, uri, text);
  }

  /** The first such message from the `since`th on, whether it has come already or is yet to. */
  async message<Params>(
    method: string,
    matches: (params: Params) => boolean = () => true,
    since = 0,
  ): Promise<Params> {
    for (let index = since; ; index++) {
      while (index === this.received.length) await once(this.arrivals, 'message');
      const params = this.received[index].params as Params;
      if (this.received[index].method === method && matches(params)) return params;
    }
  }

  /** Gives the server's exit status. */
  async stop(): Promise<unknown> {
    const exit = once(this.process, 'exit');
    await this.connection.sendRequest(lsp.ShutdownRequest.type);
    await this.connection.sendNotification(lsp.ExitNotification.type);
    const [status] = (await exit) as unknown[];
    this.connection.dispose();
    return status;
  }
}

/** An open document, kept in step with the server by incremental edits. */
export class OpenDocument {
  readonly document: TextDocument;

  constructor(
    private readonly client: Client,
    readonly uri: string,
    text: string,
  ) {
    this.document = TextDocument.create(uri, 'rat', 1, text);
    this.notify('didOpen', { textDocument: { uri, languageId: 'rat', version: 1, text } });
  }

  rangeOf(part: string): lsp.Range {
    const offset = this.document.getText().indexOf(part);
    if (offset < 0) throw new Error(`The document has no ${part}.`);
    return { start: this.document.positionAt(offset), end: this.document.positionAt(offset + part.length) };
  }

  replace(part: string, newText: string): void {
    this.apply([{ range: this.rangeOf(part), newText }]);
  }

  /** The edits are in the text's order. */
  apply(edits: readonly lsp.TextEdit[]): void {
    const contentChanges = edits.map(({ range, newText }) => ({ range, text: newText })).reverse();
    const version = this.document.version + 1;
    TextDocument.update(this.document, contentChanges, version);
    this.notify('didChange', { textDocument: { uri: this.uri, version }, contentChanges });
  }

  /** The server's verdict on the current version. */
  async diagnostics(since = 0): Promise<lsp.Diagnostic[]> {
    const { uri, version } = this.document;
    const isCurrent = (params: lsp.PublishDiagnosticsParams): boolean =>
      params.uri === uri && params.version === version;
    return (await this.client.message('textDocument/publishDiagnostics', isCurrent, since)).diagnostics;
  }

  /** Asks about the start of `part`, or about the whole text. */
  request(feature: string, part = this.document.getText(), more: object = {}): Promise<unknown> {
    const range = this.rangeOf(part);
    const params = { textDocument: { uri: this.uri }, position: range.start, range, ...more };
    return this.client.connection.sendRequest(`textDocument/${feature}`, params);
  }

  close(): void {
    this.notify('didClose', { textDocument: { uri: this.uri } });
  }

  private notify(event: string, params: object): void {
    void this.client.connection.sendNotification(`textDocument/${event}`, params);
  }
}
