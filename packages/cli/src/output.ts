import type { Diagnostic } from '@rat/core';
import { causeOf } from '@rat/files';
import { layoutFor, type OutputFlags } from './flags.js';
import { EXIT_CODES } from './status.js';
import { printable } from './text/cells.js';
import { diagnosticsText, type SourceFile } from './text/diagnostics.js';

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
}

/** On standard error, for the commands whose output is something else. */
export function printDiagnostics(
  file: SourceFile,
  diagnostics: readonly Diagnostic[],
  flags?: OutputFlags,
): void {
  const text = diagnosticsText(file, diagnostics, layoutFor(process.stderr, flags));
  if (text) process.stderr.write(`${text}\n`);
}

export function complain(message: string): void {
  process.stderr.write(`rat: ${printable(message)}\n`);
}

/** A reader that has seen enough, as `head` has, is no error. A full disk is. */
export function endOnFailedOutput(): void {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') process.exit();
    complain(`Cannot write the output: ${causeOf(error)}.`);
    process.exit(EXIT_CODES.invalid);
  });
  // With standard error gone there is nobody left to tell.
  process.stderr.on('error', () => undefined);
}
