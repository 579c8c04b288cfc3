import { counted } from '@rat/core';
import type * as Json from '../../library.js';
import { layoutFor, type OutputFlags } from '../flags.js';
import { inputName } from '../input.js';
import { diagnosticJson, FORMAT_VERSION, placelessJson } from '../json/result.js';
import { openModel } from '../model-file.js';
import { complain, printJson } from '../output.js';
import { Refusal } from '../refusal.js';
import { EXIT_CODES, gravest, statusOf, type Status } from '../status.js';
import { diagnosticsText } from '../text/diagnostics.js';

interface Checked {
  readonly file: string;
  readonly status: Status;
  readonly diagnostics: readonly Json.Diagnostic[];
}

export async function checkCommand(paths: readonly string[], flags: OutputFlags): Promise<number> {
  const checked: Checked[] = [];
  for (const path of paths) checked.push(await check(path, flags));
  const status = gravest(checked.map((file) => file.status));
  const diagnostics = checked.flatMap(({ file, diagnostics }) =>
    diagnostics.map((diagnostic) => ({ file, ...diagnostic })),
  );

  if (flags.json) {
    const files = checked.map(({ file, status }) => ({ file, status }));
    printJson({ formatVersion: FORMAT_VERSION, status, files, diagnostics });
  } else {
    process.stdout.write(`Checked ${counted(paths.length, 'file')}: ${tally(diagnostics)}.\n`);
  }
  return EXIT_CODES[status];
}

/** A file that cannot be read does not keep the rest from being checked. */
async function check(path: string, flags: OutputFlags): Promise<Checked> {
  try {
    const file = await openModel(path);
    const analysis = file.analyze();
    if (!flags.json && analysis.diagnostics.length > 0) {
      process.stdout.write(
        `${diagnosticsText(file, analysis.diagnostics, layoutFor(process.stdout, flags))}\n`,
      );
    }
    return {
      file: file.name,
      status: statusOf(analysis),
      diagnostics: analysis.diagnostics.map(diagnosticJson),
    };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (!flags.json) complain(error.message);
    return { file: inputName(path), status: 'invalid', diagnostics: [placelessJson(error)] };
  }
}

function tally(diagnostics: readonly Json.Diagnostic[]): string {
  const counts = ['error', 'warning'].flatMap((kind) => {
    const count = diagnostics.filter(({ severity }) => severity === kind).length;
    return count > 0 ? [counted(count, kind)] : [];
  });
  return counts.join(', ') || 'no problems';
}
