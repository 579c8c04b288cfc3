import type { TextEdit } from 'vscode-languageserver';
import { format } from '../index.js';
import { SourceText } from '../syntax/source-text.js';

/** One edit of the whole text, which editors narrow to what changed. A text with syntax errors is left alone. */
export function formattingEdits(text: string): TextEdit[] {
  const formatted = format(text);
  if (!('text' in formatted) || formatted.text === text) return [];
  return [{ range: new SourceText(text).rangeOf({ offset: 0, end: text.length }), newText: formatted.text }];
}
