import type { Diagnostic } from '@rat/core';
import { locatorOf } from '../model/places.js';
import { toDiagnostics } from '../validation/problem.js';
import { parse } from '../workspace.js';
import { layOut } from './layout.js';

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
