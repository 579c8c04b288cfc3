import { isoDateOf, type Fix, type Param, type TextEdit } from '@rat/core';
import type { Analyzed } from '@rat/language/protocol';
import type { Overrides } from '@rat/report';
import { isDeepStrictEqual } from 'node:util';
import { Range, ViewColumn, window, workspace, WorkspaceEdit, type TextDocument, type Uri } from 'vscode';
import { columnOf, importedUri } from '../documents.js';
import type { RemoteModel } from '../remote-model.js';

// The page may be a keystroke behind the buffer, so the places to edit come from a fresh analysis.

export async function writeBack(uri: Uri, model: RemoteModel, values: Overrides): Promise<void> {
  const fresh = await model.solve({ overrides: {} });
  const isWritable = ({ name, formula }: Param): boolean => Object.hasOwn(values, name) && !formula;
  const params = fresh?.analysis.params.filter(isWritable) ?? [];
  if (!fresh || params.length < Object.keys(values).length) {
    throw new Error('The values were not written, because the model has errors or has just changed.');
  }
  const edits = params.map(({ name, file, unit, numberRange }) => ({
    file,
    range: numberRange,
    newText: unit === 'date' ? `"${isoDateOf(values[name])}"` : String(values[name]),
  }));
  await applyAsOneEdit(uri, fresh, edits);
}

export async function applyFix(uri: Uri, model: RemoteModel, fix: Fix, overrides: Overrides): Promise<void> {
  const fresh = await model.solve({ overrides });
  const offered = fresh?.analysis.diagnostics.flatMap(({ fixes = [] }) => fixes) ?? [];
  if (!fresh || !offered.some((other) => isDeepStrictEqual(other, fix))) {
    throw new Error('The fix was not applied, because the model has just changed.');
  }
  await applyAsOneEdit(uri, fresh, fix.edits);
}

/** `line` counts from 1, in the model or in the `file` that it imports. */
export async function reveal(model: Uri, line: number, file?: string): Promise<void> {
  const document = await workspace.openTextDocument(importedUri(model, file));
  const { range, firstNonWhitespaceCharacterIndex } = document.lineAt(Math.min(line, document.lineCount) - 1);
  const start = range.start.with({ character: firstNonWhitespaceCharacterIndex });
  await show(model, document, new Range(start, start));
}

async function applyAsOneEdit(model: Uri, analyzed: Analyzed, edits: readonly TextEdit[]): Promise<void> {
  const edit = new WorkspaceEdit();
  const documents = new Map<string | undefined, TextDocument>();
  for (const { file, range, newText } of edits) {
    const uri = importedUri(model, file);
    const place = new Range(range.start.line, range.start.character, range.end.line, range.end.character);
    edit.replace(uri, place, newText);
    if (documents.has(file)) continue;
    const document = await workspace.openTextDocument(uri);
    documents.set(file, document);
    // An edit that the user cannot see is one that they cannot undo.
    await show(model, document, new Range(place.start, place.start));
  }
  const isCurrent = [...documents].every(([file, document]) => isAsAnalyzed(document, file, analyzed));
  if (!isCurrent || !(await workspace.applyEdit(edit))) {
    throw new Error('The model was left as it is, because it is read-only or has just changed.');
  }
}

/** An imported file may have been read from the disk, and so has no version, and its own line ends. */
function isAsAnalyzed(
  document: TextDocument,
  file: string | undefined,
  { version, analysis }: Analyzed,
): boolean {
  if (file === undefined) return document.version === version;
  const linesOf = (text?: string): string[] | undefined => text?.split(/\r\n?|\n/);
  const analyzedText = analysis.texts?.find((text) => text.file === file)?.text;
  return isDeepStrictEqual(linesOf(document.getText()), linesOf(analyzedText));
}

/** An imported file opens in the model's column, so that the results stay in view. */
async function show(model: Uri, document: TextDocument, selection: Range): Promise<void> {
  const viewColumn = columnOf(document.uri) ?? columnOf(model) ?? ViewColumn.One;
  await window.showTextDocument(document, { viewColumn, selection, preview: false });
}
