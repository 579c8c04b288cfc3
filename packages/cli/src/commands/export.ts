import {
  listed,
  planOf,
  sweepPoint,
  tradeOff,
  type Model,
  type Plan,
  type SweepPoint,
  type SweepSeries,
} from '@rat/core';
import { inputsOf } from '@rat/files';
import { EXPORT_FORMATS, exportReport, type ExportFormat, type Report } from '@rat/report';
import { basename, extname } from 'node:path';
import type { SetFlags } from '../flags.js';
import { inputPath } from '../input.js';
import { openModel, type ModelFile } from '../model-file.js';
import { complain, printDiagnostics } from '../output.js';
import { Refusal } from '../refusal.js';
import { overridesOf } from '../settings.js';
import { EXIT_CODES, INTERRUPTED, statusOf } from '../status.js';
import { Sweeping } from '../sweeping.js';
import { refuseToOverwrite, writeFile } from '../write-file.js';

export interface ExportFlags extends SetFlags {
  readonly to?: ExportFormat;
  readonly output?: string;
}

export async function exportCommand(path: string, flags: ExportFlags): Promise<number> {
  const { output = '-', to = formatOf(output), set } = flags;
  const file = await openModel(path);
  const overrides = overridesOf(set, file);
  const analysis = file.analyze({ set: overrides });
  if (output !== '-') {
    refuseToOverwrite(output, [inputPath(path)], 'the model');
    refuseToOverwrite(output, inputsOf(analysis, file.directory), 'a file that the model reads');
  }
  printDiagnostics(file, analysis.diagnostics);
  if (!analysis.model) return EXIT_CODES.invalid;

  const sweeping = new Sweeping(file, { set: overrides, outlook: false });
  const charts =
    to === 'html' ? await surroundings(file, analysis.model, planOf(analysis.outcome), sweeping) : {};
  if (sweeping.interrupted) {
    complain('Interrupted. Nothing was exported.');
    return INTERRUPTED;
  }

  const exitCode = EXIT_CODES[statusOf(analysis)];
  const exported = exportReport(to, { name: basename(file.name), analysis, ...charts });
  if ('refusal' in exported) {
    complain(exported.refusal);
    return exitCode || EXIT_CODES.invalid;
  }
  exported.warnings.forEach(complain);
  if (output === '-') process.stdout.write(exported.text);
  else await writeFile(output, exported.text);
  // A problem for another solver is complete whatever ours made of it.
  return to === 'ampl' || to === 'nl' ? 0 : exitCode;
}

function formatOf(output: string): ExportFormat {
  const formats = Object.keys(EXPORT_FORMATS) as ExportFormat[];
  const format = formats.find(
    (each) => `.${EXPORT_FORMATS[each].extension}` === extname(output).toLowerCase(),
  );
  if (!format) throw new Refusal('usage', `Say what to write with --to: ${listed(formats, 'or')}.`);
  return format;
}

async function surroundings(
  file: ModelFile,
  model: Model,
  plan: Plan | undefined,
  sweeping: Sweeping,
): Promise<Pick<Report, 'sweeps' | 'tradeOff'>> {
  if (file.sweeps.length === 0) return { tradeOff: plan && tradeOff(model, plan) };
  const sweeps: SweepSeries[] = [];
  for (const sweep of file.sweeps) {
    const points: SweepPoint[] = [];
    for await (const { value, analysis } of sweeping.points(sweep))
      points.push(sweepPoint(value, analysis.outcome));
    sweeps.push({ sweep, points });
  }
  return { sweeps };
}
