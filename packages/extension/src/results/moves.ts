import { Disposable, workspace, type TextDocument, type Uri } from 'vscode';
import { MODELS } from '../documents.js';

/** Tells of each file or folder that is renamed, and each model that is first saved. An untitled one that is discarded goes nowhere. */
export function onDidMove(listener: (from: Uri, to: Uri | undefined) => void): Disposable {
  // VS Code does not say where an untitled buffer went: it saves a file with that text, and closes the buffer.
  const savedAs = new WeakMap<TextDocument, Uri>();
  return Disposable.from(
    workspace.onDidRenameFiles(({ files }) =>
      files.forEach(({ oldUri, newUri }) => listener(oldUri, newUri)),
    ),
    workspace.onDidSaveTextDocument((saved) => {
      if (saved.languageId !== MODELS.language) return;
      for (const buffer of workspace.textDocuments) {
        if (buffer.isUntitled && withoutLayout(buffer) === withoutLayout(saved))
          savedAs.set(buffer, saved.uri);
      }
    }),
    workspace.onDidCloseTextDocument((closed) => {
      if (closed.isUntitled) listener(closed.uri, savedAs.get(closed));
    }),
  );
}

/** Saving may format the text. */
function withoutLayout(document: TextDocument): string {
  return document.getText().replace(/\s+/g, '');
}
