import type { Fix, TextEdit } from '@rat/core';
import type { Overrides } from '@rat/report';
import { isDeepStrictEqual } from 'node:util';
import { Range, ViewColumn, window, workspace, WorkspaceEdit, type Uri } from 'vscode';
import { columnOf } from '../documents.js';
import type { RemoteModel } from '../remote-model.js';

// The page may be a keystroke behind the buffer, so the places to edit come from a fresh analysis.

export async function writeBack(uri: Uri, model: RemoteModel, values: Overrides): Promise<void> {
  const fresh = await model.solve({ overrides: {} });
  const params = fresh?.analysis.params.filter(({ name }) => Object.hasOwn(values, name)) ?? [];
  if (!fresh || params.length < Object.keys(values).length) {
    throw new Error('The values were not written, because the model has errors or has just changed.');
  }
  const edits = params.map(({ name, numberRange }) => ({
    range: numberRange,
    newText: String(values[name]),
  }));
  await applyAsOneEdit(uri, fresh.version, edits);
}

export async function applyFix(uri: Uri, model: RemoteModel, fix: Fix, overrides: Overrides): Promise<void> {
  const fresh = await model.solve({ overrides });
  const offered = fresh?.analysis.diagnostics.flatMap(({ fixes = [] }) => fixes) ?? [];
  if (!fresh || !offered.some((other) => isDeepStrictEqual(other, fix))) {
    throw new Error('The fix was not applied, because the model has just changed.');
  }
  await applyAsOneEdit(uri, fresh.version, fix.edits);
}

/** `line` counts from 1. */
export async function reveal(uri: Uri, line: number): Promise<void> {
  const document = await workspace.openTextDocument(uri);
  const { range, firstNonWhitespaceCharacterIndex } = document.lineAt(Math.min(line, document.lineCount) - 1);
  const start = range.start.with({ character: firstNonWhitespaceCharacterIndex });
  await window.showTextDocument(document, { viewColumn: columnFor(uri), selection: new Range(start, start) });
}

async function applyAsOneEdit(uri: Uri, version: number, edits: readonly TextEdit[]): Promise<void> {
  // An edit that the user cannot see is one that they cannot undo.
  const { document } = await window.showTextDocument(uri, { viewColumn: columnFor(uri) });
  const edit = new WorkspaceEdit();
  for (const { range, newText } of edits) {
    edit.replace(
      uri,
      new Range(range.start.line, range.start.character, range.end.line, range.end.character),
      newText,
    );
  }
  if (document.version !== version || !(await workspace.applyEdit(edit))) {
    throw new Error('The model was left as it is, because it is read-only or has just changed.');
  }
}

function columnFor(uri: Uri): ViewColumn {
  return columnOf(uri) ?? ViewColumn.One;
}
