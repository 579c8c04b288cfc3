import type { Diagnostic } from '@rat/core';
import { toDiagnostics } from '../diagnostics/problem.js';
import { layOut } from './layout.js';
import { recognize } from '../syntax/recognize.js';

/** The text laid out in the standard way, with its comments and its line ends; or its syntax errors. */
export function format(text: string): { text: string } | { diagnostics: Diagnostic[] } {
  const recognition = recognize(text);
  const { problems, source } = recognition;
  return problems.length > 0
    ? { diagnostics: toDiagnostics(problems, source) }
    : { text: layOut(recognition) };
}
