import { posix } from 'node:path';
import { Uri, window, workspace, type TextDocument, type TextEditor } from 'vscode';

export const MODELS = { language: 'rat' } as const;

export function isModel({ languageId }: TextDocument): boolean {
  return languageId === MODELS.language;
}

/** The model being edited, or failing that, one that is on the screen. */
export function visibleModel(): Uri | undefined {
  const editors = [window.activeTextEditor, ...window.visibleTextEditors];
  return editors.find((editor) => editor && isModel(editor.document))?.document.uri;
}

export function editorShowing(uri: Uri): TextEditor | undefined {
  return window.visibleTextEditors.find(({ document }) => document.uri.toString() === uri.toString());
}

export function fileName({ path }: Uri): string {
  return posix.basename(path);
}

/** Where to offer to save what was made from a file: beside it, with another extension. */
export function siblingOf(uri: Uri, extension: string): Uri | undefined {
  const folder = uri.scheme === 'untitled' ? workspace.workspaceFolders?.[0]?.uri : Uri.joinPath(uri, '..');
  return folder && Uri.joinPath(folder, `${posix.parse(uri.path).name}.${extension}`);
}
