import type { Diagnostic, Range } from '@rat/core';
import { relative, sep } from 'node:path';

type Annotated = Omit<Diagnostic, 'range'> & { readonly range?: Range };

const COMMANDS = { error: 'error', warning: 'warning', info: 'notice' } as const;

/** A workflow command, which GitHub Actions shows beside the line in a pull request. */
export function annotation(path: string, { severity, code, message, range, fixes = [] }: Annotated): string {
  const properties = Object.entries({
    file: pathInRepository(path),
    ...(range && placeOf(range)),
    title: code,
  })
    .map(([name, value]) => `${name}=${escaped(String(value), /[%\r\n:,]/g)}`)
    .join(',');
  const text = [message, ...fixes.map(({ title }) => `Fix: ${title}`)].join('\n');
  return `::${COMMANDS[severity]} ${properties}::${escaped(text, /[%\r\n]/g)}\n`;
}

/** GitHub takes columns only within one line. */
function placeOf({ start, end }: Range): Record<string, number> {
  const line = start.line + 1;
  if (end.line > start.line) return { line, endLine: end.line + 1 };
  return { line, col: start.character + 1, endColumn: Math.max(end.character, start.character + 1) };
}

/** A step may run in any folder, but GitHub looks for the file from the top of the checkout. */
function pathInRepository(path: string): string {
  const fromTop = relative(process.env.GITHUB_WORKSPACE ?? '.', path).replaceAll(sep, '/');
  return fromTop.startsWith('../') ? path : fromTop;
}

function escaped(text: string, special: RegExp): string {
  return text.replace(special, encodeURIComponent);
}
