import { isoDateOf, sweepPoint, type Model, type SweepPoint } from '@rat/core';
import { once } from 'node:events';
import { layoutFor, type OutputFlags, type SetFlags } from '../flags.js';
import { diagnosticJson, FORMAT_VERSION, invalidJson, resultJson } from '../json/result.js';
import { openModel, type ModelFile } from '../model-file.js';
import { complain, printDiagnostics, printJson } from '../output.js';
import { Refusal } from '../refusal.js';
import { overridesOf } from '../settings.js';
import { EXIT_CODES, gravest, INTERRUPTED, statusOf, type Status } from '../status.js';
import { Sweeping } from '../sweeping.js';
import { sweepText } from '../text/sweep.js';

export async function sweepCommand(path: string, flags: OutputFlags & SetFlags): Promise<number> {
  const file = await openModel(path);
  const set = overridesOf(flags.set, file);
  // Only an analysis can say whether --set is sound.
  const { model, diagnostics } = flags.set ? file.analyze({ set, outlook: false }) : file;
  if (!model) {
    if (flags.json) printJson({ ...invalidJson(diagnostics.map(diagnosticJson)), sweeps: [] });
    else printDiagnostics(file, diagnostics, flags);
    return EXIT_CODES.invalid;
  }
  if (file.sweeps.length === 0) {
    const example = `sweep ${file.params[0]?.name ?? 'budget'} from 1 to 10 steps 10`;
    throw new Refusal('usage', `${file.name} has no sweep. Add one for a param, such as: ${example}`);
  }

  // Progress would overwrite JSON that streams to the same terminal.
  const showsProgress = !(flags.json && process.stdout.isTTY);
  const sweeping = new Sweeping(file, { set, outlook: flags.json ?? false }, showsProgress);
  const statuses = await (flags.json
    ? streamJson(file, sweeping)
    : printTables(file, model, sweeping, flags));
  if (!sweeping.interrupted) return EXIT_CODES[overall(statuses)];
  complain('Interrupted. Any points solved so far are above.');
  return INTERRUPTED;
}

/** A sweep is expected to cross infeasible stretches, so those count only where there is nothing else. */
function overall(statuses: readonly Status[]): Status {
  if (statuses.includes('stopped')) return 'stopped';
  return statuses.includes('optimal') ? 'optimal' : gravest(statuses);
}

async function printTables(
  file: ModelFile,
  model: Model,
  sweeping: Sweeping,
  flags: OutputFlags,
): Promise<Status[]> {
  printDiagnostics(file, file.diagnostics, flags);
  const statuses: Status[] = [];
  for (const sweep of file.sweeps) {
    const points: SweepPoint[] = [];
    for await (const { value, analysis } of sweeping.points(sweep)) {
      points.push(sweepPoint(value, analysis.outcome));
      statuses.push(statusOf(analysis));
    }
    if (points.length === 0) break;
    const param = file.params.find(({ name }) => name === sweep.param);
    const text = sweepText(model, param, { sweep, points }, layoutFor(process.stdout, flags));
    process.stdout.write(sweep === file.sweeps[0] ? text : `\n${text}`);
  }
  return statuses;
}

/** Each point is written as it is solved: all of them together can be larger than a string may be. */
async function streamJson(file: ModelFile, sweeping: Sweeping): Promise<Status[]> {
  const statuses: Status[] = [];
  await write(`{"formatVersion":${FORMAT_VERSION},"sweeps":[`);
  for (const [index, sweep] of file.sweeps.entries()) {
    await write(`${index > 0 ? ',' : ''}\n{"param":${JSON.stringify(sweep.param)},"points":[`);
    const isDate = file.params.some(({ name, unit }) => name === sweep.param && unit === 'date');
    let separator = '';
    for await (const { value, analysis } of sweeping.points(sweep)) {
      const point = { value: isDate ? isoDateOf(value) : value, result: resultJson(analysis) };
      await write(`${separator}\n${JSON.stringify(point)}`);
      separator = ',';
      statuses.push(statusOf(analysis));
    }
    await write('\n]}');
  }
  const status = sweeping.interrupted ? 'stopped' : overall(statuses);
  await write(
    `\n],"status":"${status}","diagnostics":${JSON.stringify(file.diagnostics.map(diagnosticJson))}}\n`,
  );
  return statuses;
}

async function write(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, 'drain');
}
