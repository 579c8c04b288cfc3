import type { ExportFormat } from '@rat/report';
import { commands, Uri, type ExtensionContext } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { createClient } from './client.js';
import { visibleModel } from './documents.js';
import { newModelFromData } from './drafting/new-model-from-data.js';
import { exportModel } from './export.js';
import { reportingErrors } from './notifications.js';
import { remoteModel } from './remote-model.js';
import { ResultsPanels } from './results/panels.js';
import { registerSolveLens } from './solve-lens.js';
import { openStarter, openStarterBesideWalkthrough, solveBesideWalkthrough } from './starter.js';

let running: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const client = (running = createClient(context));
  const panels = new ResultsPanels(client, context.extensionUri);

  function chosenModel(given?: Uri): Uri {
    const uri = given ?? panels.active?.uri ?? visibleModel();
    if (!uri) throw new Error('Open a .rat model first, or run "RAT: New Model".');
    return uri;
  }

  const exportAs =
    (format: ExportFormat) =>
    ([given]: readonly Uri[]) => {
      const uri = chosenModel(given);
      return exportModel(
        format,
        uri,
        remoteModel(client, uri),
        panels.of(uri)?.results.state.overrides ?? {},
      );
    };

  const handlers: Record<string, (given: readonly Uri[]) => Promise<unknown>> = {
    'rat.solve': ([given]) => panels.solve(chosenModel(given)),
    'rat.newModel': () => openStarter(context.extensionUri),
    'rat.walkthrough.newModel': () => openStarterBesideWalkthrough(context.extensionUri),
    'rat.walkthrough.solve': () => solveBesideWalkthrough(context.extensionUri),
    'rat.newModelFromData': newModelFromData,
    'rat.exportHtml': exportAs('html'),
    'rat.exportCsv': exportAs('csv'),
    'rat.exportMarkdown': exportAs('markdown'),
    'rat.exportIcs': exportAs('ics'),
    'rat.exportMermaid': exportAs('mermaid'),
    'rat.exportAmpl': exportAs('ampl'),
    'rat.exportNl': exportAs('nl'),
  };
  context.subscriptions.push(
    panels.register(),
    registerSolveLens(),
    ...Object.entries(handlers).map(([id, handle]) =>
      commands.registerCommand(id, (clicked: unknown, selected: unknown) =>
        reportingErrors(() => handle(urisOf(clicked, selected))),
      ),
    ),
  );
  await client.start();
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}

/** The explorer passes the file that was clicked, and then all that are selected. Other menus pass other things. */
function urisOf(clicked: unknown, selected: unknown): Uri[] {
  if (!(clicked instanceof Uri)) return [];
  const others = Array.isArray(selected) ? selected.filter((uri) => uri instanceof Uri) : [];
  return [clicked, ...others.filter((uri) => uri.toString() !== clicked.toString())];
}
