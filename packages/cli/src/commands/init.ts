import { counted, isoDateOf, listed } from '@rat/core';
import { pathInModel } from '@rat/files';
import { draftModel, listReleases, type DataFile, type ReadOptions, type Release } from '@rat/fitting';
import { statSync } from 'node:fs';
import { dirname } from 'node:path';
import { createInterface } from 'node:readline';
import { readDataFiles, reading, readOptionsOf, releaseNamed, withRelease } from '../data-files.js';
import type { DataFlags } from '../flags.js';
import { isStdin } from '../input.js';
import { complain } from '../output.js';
import { Refusal } from '../refusal.js';
import { printable } from '../text/cells.js';
import { refuseToOverwrite, writeFile } from '../write-file.js';

export interface InitFlags extends DataFlags {
  readonly output?: string;
  readonly force?: boolean;
}

const MAX_RELEASES_SHOWN = 12;

export async function initCommand(paths: readonly string[], flags: InitFlags): Promise<number> {
  const output = flags.output === '-' ? undefined : flags.output;
  if (paths.some(isStdin))
    throw new Refusal('usage', 'A model names its data by a path, so save the data to a file first.');
  if (output !== undefined) refuseToReplace(output, paths, flags);

  const files = await readDataFiles(paths);
  const given = reading(files, () => readOptionsOf(files, flags));
  const release = await chooseRelease(reading(files, () => openReleases(files, given)));
  const options = release ? withRelease(given, release) : given;
  const folder = output === undefined ? '.' : dirname(output);
  const named = files.map(({ path, bytes }) => ({ path: pathInModel(folder, path), bytes }));
  const draft = reading(files, () => draftModel(named, options));

  if (output === undefined) {
    process.stdout.write(draft);
  } else {
    await writeFile(output, draft);
    process.stdout.write(
      `Wrote ${printable(output)}. Put in your own target and testers, then run rat solve on it.\n`,
    );
  }
  return 0;
}

function refuseToReplace(output: string, data: readonly string[], { force }: InitFlags): void {
  refuseToOverwrite(output, data, 'the failure data');
  if (!force && holdsSomething(output)) {
    throw new Refusal(
      'usage',
      `${output} exists already. Choose another name, or add --force to replace it.`,
    );
  }
}

/** A path that cannot be looked at cannot be written either, and the write says why. */
function holdsSomething(path: string): boolean {
  try {
    const stats = statSync(path);
    return stats.isFile() && stats.size > 0;
  } catch {
    return false;
  }
}

/** The releases to choose among; none where there is only one, or where a flag has chosen. */
function openReleases(files: readonly DataFile[], options: ReadOptions): Release[] {
  const releases = listReleases(files, options);
  if (releases.length < 2) return [];
  const column = releases[0].filter.column.toLowerCase();
  return options.only?.some((filter) => filter.column.toLowerCase() === column) ? [] : releases;
}

/** Undefined stands for all of them. */
async function chooseRelease(releases: readonly Release[]): Promise<Release | undefined> {
  if (releases.length === 0) return undefined;
  if (process.stdin.isTTY && process.stderr.isTTY) return askForRelease(releases);
  const names = listed(
    releases.map(({ name }) => name),
    'or',
    MAX_RELEASES_SHOWN,
  );
  complain(
    `The draft counts the bugs of ${releases.length} releases. To plan for one, add --release with ${names}.`,
  );
  return undefined;
}

async function askForRelease(releases: readonly Release[]): Promise<Release | undefined> {
  const rows = releases.slice(0, MAX_RELEASES_SHOWN).map(({ name, bugs, days }) => {
    return `  ${printable(name).padEnd(12)} ${counted(bugs, 'bug')}, ${isoDateOf(days.from)} to ${isoDateOf(days.to)}\n`;
  });
  process.stderr.write(`The data has ${releases.length} releases. The newest are:\n${rows.join('')}`);

  const prompt = 'Which release is the plan for? Type its name, or "all": ';
  const terminal = createInterface({ input: process.stdin, output: process.stderr, prompt, terminal: false });
  try {
    terminal.prompt();
    for await (const line of terminal) {
      const answer = line.trim();
      if (answer.toLowerCase() === 'all') return undefined;
      try {
        return releaseNamed(answer, releases);
      } catch (refusal) {
        complain((refusal as Refusal).message);
        terminal.prompt();
      }
    }
  } finally {
    terminal.close();
  }
  throw new Refusal('usage', 'No release was chosen, so nothing was written.');
}
