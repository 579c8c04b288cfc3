import type { ExportFormat } from '@rat/report';
import { commands, Uri, window, workspace, type ExtensionContext } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { createClient } from './client.js';
import { MODELS, visibleModel } from './documents.js';
import { newModelFromData } from './drafting/new-model-from-data.js';
import { exportModel } from './export.js';
import { reportingErrors } from './notifications.js';
import { remoteModel } from './remote-model.js';
import { ResultsPanels } from './results/panels.js';
import { registerSolveLens } from './solve-lens.js';

let running: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const client = (running = createClient(context));
  const panels = new ResultsPanels(client, context.extensionUri);

  function chosenModel(given?: Uri): Uri {
    const uri = given ?? panels.active?.uri ?? visibleModel();
    if (!uri) throw new Error('Open a .rat model first, or run "RAT: New Model".');
    return uri;
  }

  const exportAs = (format: ExportFormat) => (given?: Uri) => {
    const uri = chosenModel(given);
    return exportModel(format, uri, remoteModel(client, uri), panels.of(uri)?.results.state.overrides ?? {});
  };

  const handlers: Record<string, (given?: Uri) => Promise<void>> = {
    'rat.solve': (given) => panels.solve(chosenModel(given)),
    'rat.newModel': () => newModel(context),
    'rat.newModelFromData': newModelFromData,
    'rat.exportHtml': exportAs('html'),
    'rat.exportCsv': exportAs('csv'),
    'rat.exportAmpl': exportAs('ampl'),
    'rat.exportNl': exportAs('nl'),
  };
  context.subscriptions.push(
    panels.register(),
    registerSolveLens(),
    ...Object.entries(handlers).map(([id, handle]) =>
      commands.registerCommand(id, (given: unknown) =>
        reportingErrors(() => handle(given instanceof Uri ? given : undefined)),
      ),
    ),
  );
  await client.start();
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}

async function newModel({ extensionUri }: ExtensionContext): Promise<void> {
  const example = await workspace.fs.readFile(Uri.joinPath(extensionUri, 'dist/web-shop.rat'));
  const document = await workspace.openTextDocument({
    ...MODELS,
    content: new TextDecoder().decode(example),
  });
  await window.showTextDocument(document);
}
