import {
  ErrorCodes,
  Message,
  type MessageStrategy,
  type MessageWriter,
  type RequestMessage,
  type ResponseMessage,
  type TextDocumentIdentifier,
} from 'vscode-languageserver';
import type { Client } from '../lsp/client.js';

type Answer = Pick<ResponseMessage, 'result' | 'error'>;

const NOT_INITIALIZED = { code: ErrorCodes.ServerNotInitialized, message: 'The server is not initialized.' };
const INITIALIZED = { code: ErrorCodes.InvalidRequest, message: 'The server is initialized already.' };
const SHUT_DOWN = { code: ErrorCodes.InvalidRequest, message: 'The server has been shut down.' };

/** Keeps LSP's rules on what may be sent when, which neither Langium nor vscode-languageserver does. */
export class Lifecycle implements MessageStrategy {
  private stage: 'new' | 'running' | 'shut down' = 'new';

  constructor(
    private readonly writer: MessageWriter,
    private readonly client: Client,
  ) {}

  get isShutDown(): boolean {
    return this.stage === 'shut down';
  }

  handleMessage(message: Message, next: (message: Message) => void): void {
    if (Message.isRequest(message)) {
      const answer = this.intercept(message);
      if (!answer) return next(message);
      const response: ResponseMessage = { jsonrpc: '2.0', id: message.id, ...answer };
      void this.writer.write(response);
    } else if (Message.isNotification(message) && message.method !== 'exit') {
      if (this.stage !== 'running') return;
      const uri = documentOf(message);
      if (uri && message.method === 'textDocument/didOpen') this.client.opened(uri);
      if (uri && message.method === 'textDocument/didClose') this.client.closed(uri);
      next(message);
    } else {
      next(message);
    }
  }

  private intercept(request: RequestMessage): Answer | undefined {
    const { method } = request;
    if (this.stage === 'shut down') return { error: SHUT_DOWN };
    if (this.stage === 'new' && method !== 'initialize') return { error: NOT_INITIALIZED };
    if (this.stage === 'running' && method === 'initialize') return { error: INITIALIZED };
    this.stage = method === 'shutdown' ? 'shut down' : 'running';
    // Langium would read a document that is not open from disk.
    const uri = documentOf(request);
    return uri && !this.client.hasOpen(uri) ? { result: null } : undefined;
  }
}

function documentOf({ params }: { params?: unknown }): string | undefined {
  const uri = (params as { textDocument?: Partial<TextDocumentIdentifier> } | undefined)?.textDocument?.uri;
  return typeof uri === 'string' ? uri : undefined;
}
