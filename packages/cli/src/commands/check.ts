import { counted, planOf, type Diagnostic, type Plan } from '@rat/core';
import { formatShare } from '@rat/presenter';
import { readdir, readFile, realpath } from 'node:fs/promises';
import { dirname, join, relative, resolve } from 'node:path';
import type * as Json from '../../library.js';
import { layoutFor, type OutputFlags, type SetFlags } from '../flags.js';
import { annotation } from '../github.js';
import { inputName, isStdin } from '../input.js';
import { diagnosticJson, FORMAT_VERSION, placelessJson } from '../json/result.js';
import { openModel, type ModelFile } from '../model-file.js';
import { complain, printJson } from '../output.js';
import { Refusal } from '../refusal.js';
import { overridesOf } from '../settings.js';
import { EXIT_CODES, gravest, statusOf, type Status } from '../status.js';
import { diagnosticsText } from '../text/diagnostics.js';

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
interface Opened {
  readonly name: string;
  readonly file: ModelFile | Refusal;
  /** Through any links, as are its imports. */
  readonly realPath: string;
  readonly imports: ReadonlySet<string>;
}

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

async function open(path: string): Promise<Opened> {
  const file = await openModel(path).catch(asRefusal);
  const followed = (link: string): Promise<string> => realpath(link).catch(() => resolve(link));
  const imports =
    file instanceof Refusal
      ? []
      : file.texts.flatMap((text) => (text.file ? resolve(file.directory, text.file) : []));
  return {
    name: inputName(path),
    file,
    realPath: isStdin(path) ? path : await followed(path),
    imports: new Set(await Promise.all(imports.map(followed))),
  };
}

/** For each file, the model to check it in: itself, or another that imports it, as it may be only a part. */
async function wholesOf(listed: readonly Opened[]): Promise<Opened[]> {
  const isIn = (part: Opened, whole: Opened): boolean => whole.imports.has(part.realPath);
  // Of files that import each other, each is a whole.
  const topsOf = (files: readonly Opened[]): Opened[] =>
    files.filter((one) => !files.some((other) => isIn(one, other) && !isIn(other, one)));
  const tops = topsOf([...listed, ...(await importersNear(topsOf(listed).filter(mayBePart), listed))]);
  return listed.map((one) => (tops.includes(one) ? one : (tops.find((top) => isIn(one, top)) ?? one)));
}

/** It has errors on its own, which the rest of a model might end. */
function mayBePart({ file, realPath }: Opened): boolean {
  return !(file instanceof Refusal) && !file.model && !isStdin(realPath);
}

/** The files not on the list that import anything: beside the parts, one folder up, and in the working folder. */
async function importersNear(parts: readonly Opened[], listed: readonly Opened[]): Promise<Opened[]> {
  const folders = parts.flatMap(({ name }) => [
    resolve(dirname(name)),
    resolve(dirname(name), '..'),
    resolve(),
  ]);
  const importers: Opened[] = [];
  for (const folder of new Set(folders)) {
    for (const entry of await readdir(folder, { withFileTypes: true }).catch(() => [])) {
      const path = relative('', join(folder, entry.name));
      if (
        !entry.isFile() ||
        !/\.rat$/i.test(path) ||
        listed.some(({ name }) => resolve(name) === resolve(path))
      )
        continue;
      // Without its zero bytes, UTF-16 reads as ASCII does.
      const text = await readFile(path, 'latin1').catch(() => '');
      if (text.replaceAll('\0', '').includes('import')) importers.push(await open(path));
    }
  }
  return importers.filter(({ imports }) => parts.some(({ realPath }) => imports.has(realPath)));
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

function asRefusal(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  throw error;
}

function tally(diagnostics: readonly Json.Diagnostic[]): string {
  const counts = ['error', 'warning'].flatMap((kind) => {
    const count = diagnostics.filter(({ severity }) => severity === kind).length;
    return count > 0 ? [counted(count, kind)] : [];
  });
  return counts.join(', ') || 'no problems';
}
