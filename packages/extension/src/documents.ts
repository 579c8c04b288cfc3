import { dirname, posix, resolve } from 'node:path';
import { TabInputText, Uri, window, workspace, type Tab, type ViewColumn } from 'vscode';

export const MODELS = { language: 'rat' } as const;

/** The model being edited, or failing that, one that is on the screen. */
export function visibleModel(): Uri | undefined {
  const editors = [window.activeTextEditor, ...window.visibleTextEditors];
  return editors.find((editor) => editor?.document.languageId === MODELS.language)?.document.uri;
}

/** The column in which a file has a tab, showing or not. */
export function columnOf(uri: Uri): ViewColumn | undefined {
  const holds = ({ input }: Tab): boolean =>
    input instanceof TabInputText && input.uri.toString() === uri.toString();
  return [window.tabGroups.activeTabGroup, ...window.tabGroups.all].find(({ tabs }) => tabs.some(holds))
    ?.viewColumn;
}

/** A file that a model imports, by its path from the model's folder; with no path, the model. */
export function importedUri(model: Uri, file: string | undefined): Uri {
  if (file === undefined) return model;
  const isOnDisk = model.scheme === 'file' || model.scheme === 'untitled';
  return isOnDisk ? Uri.file(resolve(dirname(model.fsPath), file)) : Uri.joinPath(model, '..', file);
}

export function fileName({ path }: Uri): string {
  return posix.basename(path);
}

/** Where to offer to save what was made from a file: beside it, with another ending, such as `-plan.csv`. */
export function siblingOf(uri: Uri, ending: string): Uri | undefined {
  const folder = uri.scheme === 'untitled' ? workspace.workspaceFolders?.[0]?.uri : Uri.joinPath(uri, '..');
  return folder && Uri.joinPath(folder, `${posix.parse(uri.path).name}${ending}`);
}
