/** The example that New Model opens, and the walkthrough's buttons, which share a small screen with it. */
import { commands, Uri, ViewColumn, window, workspace } from 'vscode';
import { MODELS, visibleModel } from './documents.js';

/** The walkthrough, the model and the results. The walkthrough's text needs least room. */
const THREE_COLUMNS = { orientation: 0, groups: [{ size: 0.26 }, { size: 0.37 }, { size: 0.37 }] };

export async function openStarter(extensionUri: Uri, viewColumn?: ViewColumn): Promise<Uri> {
  const example = await workspace.fs.readFile(Uri.joinPath(extensionUri, 'dist/web-shop.rat'));
  const document = await workspace.openTextDocument({
    ...MODELS,
    content: new TextDecoder().decode(example),
  });
  await window.showTextDocument(document, viewColumn);
  return document.uri;
}

export async function openStarterBesideWalkthrough(extensionUri: Uri): Promise<Uri> {
  await commands.executeCommand('workbench.action.closeSidebar');
  return openStarter(extensionUri, ViewColumn.Beside);
}

export async function solveBesideWalkthrough(extensionUri: Uri): Promise<void> {
  const model = visibleModel() ?? (await openStarterBesideWalkthrough(extensionUri));
  await commands.executeCommand('rat.solve', model);
  // The extension host may not yet have heard of the results' new column, so the window is asked.
  const { groups } = await commands.executeCommand<{ groups: unknown[] }>('vscode.getEditorLayout');
  if (groups.length === THREE_COLUMNS.groups.length)
    await commands.executeCommand('vscode.setEditorLayout', THREE_COLUMNS);
}
