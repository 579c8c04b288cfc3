import { counted, planOf, type Diagnostic, type Plan } from '@rat/core';
import { formatShare } from '@rat/presenter';
import { join } from 'node:path';
import type * as Json from '../../library.js';
import { layoutFor, type OutputFlags, type SetFlags } from '../flags.js';
import { annotation } from '../github.js';
import { diagnosticJson, FORMAT_VERSION, placelessJson } from '../json/result.js';
import type { ModelFile } from '../model-file.js';
import { complain, printJson } from '../output.js';
import { asRefusal, Refusal } from '../refusal.js';
import { overridesOf } from '../settings.js';
import { EXIT_CODES, gravest, statusOf, type Status } from '../status.js';
import { diagnosticsText } from '../text/diagnostics.js';
import { open, wholesOf, type Opened } from '../whole-models.js';

export interface CheckFlags extends OutputFlags, SetFlags {
  readonly format?: 'text' | 'github';
  readonly minChance?: number;
}

interface Checked {
  readonly status: Status;
  readonly chance?: number;
  readonly diagnostics: readonly (Json.Diagnostic & { readonly file: string })[];
}

/** A file that cannot be read does not keep the rest from being checked. */
const BELOW_MINIMUM = 'below-min-chance';
const ODDS_TOO_LOW = 1;

export async function checkCommand(paths: readonly string[], flags: CheckFlags): Promise<number> {
  const opened: Opened[] = [];
  for (const path of paths) opened.push(await open(path));

  const wholes = await wholesOf(opened);
  const checked = new Map([...new Set(wholes)].map((whole) => [whole, check(whole, flags)]));
  const results = [...checked.values()];
  const status = gravest(results.map((result) => result.status));
  const diagnostics = results.flatMap((result) => result.diagnostics);

  if (flags.json) {
    const files = opened.map(({ name }, index) => {
      const { status, chance } = checked.get(wholes[index]) ?? {};
      return { file: name, status, chance };
    });
    printJson({ formatVersion: FORMAT_VERSION, status, files, diagnostics });
  } else {
    for (const [index, whole] of wholes.entries()) {
      if (!opened.includes(whole))
        process.stdout.write(`${opened[index].name} is checked as part of ${whole.name}.\n`);
    }
    process.stdout.write(`Checked ${counted(paths.length, 'file')}: ${tally(diagnostics)}.\n`);
  }
  const hasLowOdds = diagnostics.some(({ code }) => code === BELOW_MINIMUM);
  return hasLowOdds && status !== 'invalid' ? ODDS_TOO_LOW : EXIT_CODES[status];
}

function check({ name, file }: Opened, flags: CheckFlags): Checked {
  if (file instanceof Refusal) return refuse(name, file, flags);
  try {
    return checkModel(file, flags);
  } catch (error) {
    return refuse(name, asRefusal(error), flags);
  }
}

function checkModel(file: ModelFile, flags: CheckFlags): Checked {
  const analysis = file.analyze({ set: overridesOf(flags.set, file) });
  const plan = planOf(analysis.outcome);
  const odds = plan && flags.minChance !== undefined ? checkOdds(file, plan, flags.minChance) : [];
  const diagnostics = [...analysis.diagnostics, ...odds];
  const pathOf = (diagnostic: Diagnostic): string =>
    diagnostic.file === undefined ? file.name : join(file.directory, diagnostic.file);

  if (flags.format === 'github') {
    process.stdout.write(
      diagnostics.map((diagnostic) => annotation(pathOf(diagnostic), diagnostic)).join(''),
    );
  } else if (!flags.json && diagnostics.length > 0) {
    process.stdout.write(`${diagnosticsText(file, diagnostics, layoutFor(process.stdout, flags))}\n`);
  }
  return {
    status: statusOf(analysis),
    chance: plan?.chance,
    diagnostics: diagnostics.map((diagnostic) => ({
      ...diagnosticJson(diagnostic),
      file: pathOf(diagnostic),
    })),
  };
}

/** Odds below the minimum are an error on the target that is least likely to hold. */
function checkOdds(file: ModelFile, { chance, limits }: Plan, minimum: number): Diagnostic[] {
  const chances = limits.map((limit) => limit.chance ?? Infinity);
  const weakest = chances.indexOf(chances.reduce((a, b) => Math.min(a, b), 1));
  if (chance === undefined || weakest < 0) {
    const start = { line: 0, character: 0 };
    const message =
      '--min-chance has nothing to check: no target of this model rests on failure data or on a range.';
    return [{ severity: 'warning', code: 'no-chance', message, range: { start, end: start } }];
  }
  if (chance >= minimum) return [];

  const asked = `${Number((100 * minimum).toPrecision(12))}%`;
  // Rounded as usual, 79.6% would read as the 80% that it misses.
  const found =
    formatShare(chance) === formatShare(minimum) ? `${Math.floor(1000 * chance) / 10}%` : formatShare(chance);
  const culprit = chances.filter(Number.isFinite).length > 1 ? ' This one is the least likely to.' : '';
  return [
    {
      severity: 'error',
      code: BELOW_MINIMUM,
      message: `The chance that all targets hold is ${found}, below the minimum of ${asked}.${culprit}`,
      file: file.model?.limits[weakest].file,
      range: file.sourceMap().limits[weakest],
    },
  ];
}

function refuse(name: string, refusal: Refusal, { json, format }: CheckFlags): Checked {
  const { code, message } = refusal;
  if (format === 'github') process.stdout.write(annotation(name, { severity: 'error', code, message }));
  else if (!json) complain(message);
  return { status: 'invalid', diagnostics: [{ file: name, ...placelessJson(refusal) }] };
}

function tally(diagnostics: readonly Json.Diagnostic[]): string {
  const counts = ['error', 'warning'].flatMap((kind) => {
    const count = diagnostics.filter(({ severity }) => severity === kind).length;
    return count > 0 ? [counted(count, kind)] : [];
  });
  return counts.join(', ') || 'no problems';
}
