import { formatNumber } from '@rat/core';
import { layoutFor, type OutputFlags, type SetFlags } from '../flags.js';
import { resultJson } from '../json/result.js';
import { openModel } from '../model-file.js';
import { printDiagnostics, printJson } from '../output.js';
import { overridesOf } from '../settings.js';
import { EXIT_CODES, statusOf } from '../status.js';
import { answerText, detailsText } from '../text/outcome.js';

export interface SolveFlags extends OutputFlags, SetFlags {
  readonly timing?: boolean;
}

export async function solveCommand(path: string, flags: SolveFlags): Promise<number> {
  const started = performance.now();
  const file = await openModel(path);
  const reached: { compiled?: number; checked?: number } = {};
  const analysis = file.analyze({
    set: overridesOf(flags.set, file),
    onPhase: (phase) => (reached[phase] = performance.now()),
  });
  // An invalid model reaches neither phase.
  const { compiled = performance.now(), checked = compiled } = reached;
  const timing = { loadMs: compiled - started, solveMs: checked - compiled };

  if (flags.json) {
    printJson({ ...resultJson(analysis), ...(flags.timing && { timing }) });
  } else {
    const layout = layoutFor(process.stdout, flags);
    const [answer, details] = [answerText(analysis, layout), detailsText(analysis, layout)];
    const goesOn = details !== '' || analysis.diagnostics.length > 0;
    process.stdout.write(answer && goesOn ? `${answer}\n` : answer);
    printDiagnostics(file, analysis.diagnostics, flags);
    process.stdout.write(details);
    if (flags.timing) {
      process.stdout.write(
        `\nLoaded in ${formatNumber(timing.loadMs, 3)} ms, solved in ${formatNumber(timing.solveMs, 3)} ms.\n`,
      );
    }
  }
  return EXIT_CODES[statusOf(analysis)];
}
