import { TrustGranted, type InitializationOptions } from '@rat/language/protocol';
import { workspace, type ExtensionContext } from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';
import { MODELS } from './documents.js';

export function createClient(context: ExtensionContext): LanguageClient {
  const server = { module: context.asAbsolutePath('dist/server.cjs'), transport: TransportKind.stdio };
  const client = new LanguageClient('rat', 'RAT', server, {
    documentSelector: [MODELS],
    synchronize: { configurationSection: 'rat' },
    // A function, so that a restarted server learns of trust granted since the first one started.
    initializationOptions: (): InitializationOptions => ({
      trusted: workspace.isTrusted,
      suggestCommand: 'editor.action.triggerSuggest',
    }),
  });
  context.subscriptions.push(workspace.onDidGrantWorkspaceTrust(() => client.sendNotification(TrustGranted)));
  return client;
}
