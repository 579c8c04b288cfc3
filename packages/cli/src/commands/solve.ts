import { formatNumber } from '@rat/core';
import { layoutFor, type OutputFlags, type SetFlags } from '../flags.js';
import { resultJson } from '../json/result.js';
import { openModel } from '../model-file.js';
import { printDiagnostics, printJson } from '../output.js';
import { EXIT_CODES, statusOf } from '../status.js';
import { outcomeText } from '../text/outcome.js';

export interface SolveFlags extends OutputFlags, SetFlags {
  readonly timing?: boolean;
}

export async function solveCommand(path: string, flags: SolveFlags): Promise<number> {
  const started = performance.now();
  const file = await openModel(path);
  const reached: { compiled?: number; checked?: number } = {};
  const analysis = file.analyze({ set: flags.set, onPhase: (phase) => (reached[phase] = performance.now()) });
  // An invalid model reaches neither phase.
  const { compiled = performance.now(), checked = compiled } = reached;
  const timing = { loadMs: compiled - started, solveMs: checked - compiled };

  if (flags.json) {
    printJson({ ...resultJson(analysis), ...(flags.timing && { timing }) });
  } else {
    printDiagnostics(file, analysis.diagnostics, flags);
    process.stdout.write(outcomeText(analysis, layoutFor(process.stdout, flags)));
    if (flags.timing) {
      process.stdout.write(
        `\nLoaded in ${formatNumber(timing.loadMs, 3)} ms, solved in ${formatNumber(timing.solveMs, 3)} ms.\n`,
      );
    }
  }
  return EXIT_CODES[statusOf(analysis)];
}
