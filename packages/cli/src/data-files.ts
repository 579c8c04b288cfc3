/** What `rat fit` and `rat init` share: from their arguments to the files and options of a read. */
import { listed, TIME_UNIT_NAMES, timeUnitNamed } from '@rat/core';
import {
  DataError,
  listReleases,
  MAX_DATA_BYTES,
  type DataFile,
  type ReadOptions,
  type Release,
} from '@rat/fitting';
import type { DataFlags } from './flags.js';
import { readInput } from './input.js';
import { Refusal } from './refusal.js';
import { fixesAsFlags } from './text/fit.js';

const MAX_RELEASES_NAMED = 20;

export async function readDataFiles(paths: readonly string[]): Promise<DataFile[]> {
  const files: DataFile[] = [];
  for (const path of paths) {
    const { name, bytes } = await readInput(path, MAX_DATA_BYTES);
    files.push({ path: name, bytes });
  }
  return files;
}

/** Throws a DataError where `--release` needs a look at data that cannot be read. */
export function readOptionsOf(files: readonly DataFile[], flags: DataFlags): ReadOptions {
  const { since, until, only, except, column, component, testers, sheet, layout, dates } = flags;
  const unit = flags.unit === undefined ? undefined : timeUnitNamed(flags.unit);
  if (flags.unit !== undefined && !unit) {
    throw new Refusal(
      'usage',
      `There is no unit "${flags.unit}". Choose from ${TIME_UNIT_NAMES.join(', ')}.`,
    );
  }
  const options = {
    since,
    until,
    only,
    except,
    columns: column,
    component,
    testers,
    sheet,
    layout,
    dates,
    unit,
  };
  if (flags.release === undefined) return options;
  return withRelease(options, releaseNamed(flags.release, listReleases(files, options)));
}

export function withRelease(options: ReadOptions, { filter }: Release): ReadOptions {
  return { ...options, only: [...(options.only ?? []), filter] };
}

export function releaseNamed(wanted: string, releases: readonly Release[]): Release {
  const release = releases.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
  if (release) return release;
  const names = releases.map(({ name }) => name);
  const advice =
    names.length > 0
      ? `Choose from ${listed(names, 'or', MAX_RELEASES_NAMED)}.`
      : 'No column was found to hold releases: name one, as in --only Version=2.0.';
  throw new Refusal('bad-data', `The data has no release "${wanted}". ${advice}`);
}

/** Runs a read, and words its errors for the command line. */
export function reading<Value>(files: readonly DataFile[], read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    const model = files.find(({ path }) => path.endsWith('.rat'));
    if (model) {
      throw new Refusal(
        'usage',
        `${model.path} is a model, not failure data. Use rat solve, which also shows a model's fits.`,
      );
    }
    // Among several files, a message names its own.
    const place = files.length === 1 ? `${files[0].path}: ` : '';
    throw new Refusal('bad-data', `${place}${error.message}${flagHint(error)}`);
  }
}

function flagHint({ remedy, fixes }: DataError): string {
  if (remedy) return ` (The flag is --${remedy.option}.)`;
  const flags = fixesAsFlags(fixes).at(0);
  return flags ? ` (As a flag: ${flags})` : '';
}
