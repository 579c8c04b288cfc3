import type { Diagnostic } from '@rat/core';
import { decodeText, type DecodedText } from '@rat/fitting/text';
import { locatorOf } from '../model/places.js';
import { layOut } from '../syntax/layout.js';
import { MAX_MODEL_BYTES, TOO_MANY_BYTES } from '../syntax/limits.js';
import { toDiagnostics, type Problem } from '../validation/problem.js';
import { parse } from './documents.js';

/** A file's text, in whatever common encoding it was saved. `encodeText` writes it back the same way. */
export function decodeModel(bytes: Uint8Array): DecodedText | { diagnostics: Diagnostic[] } {
  if (bytes.length > MAX_MODEL_BYTES) return refusal(TOO_MANY_BYTES);
  const message = 'This is not a text file, so it cannot be a model.';
  return decodeText(bytes) ?? refusal({ code: 'not-text', message, span: { offset: 0, end: 0 } });
}

function refusal(problem: Problem): { diagnostics: Diagnostic[] } {
  const start = { line: 0, character: 0 };
  return { diagnostics: toDiagnostics([problem], () => ({ range: { start, end: start } })) };
}

/** The text laid out in the standard way, with its comments and its line ends; or its syntax errors. */
export function format(text: string): { text: string } | { diagnostics: Diagnostic[] } {
  const syntax = parse(text);
  if (syntax.problems.length > 0)
    return { diagnostics: toDiagnostics(syntax.problems, locatorOf(syntax.file)) };
  let [formatted, kept] = ['', 0];
  for (const { offset, end, newText } of layOut(syntax)) {
    formatted += text.slice(kept, offset) + newText;
    kept = end;
  }
  return { text: formatted + text.slice(kept) };
}
