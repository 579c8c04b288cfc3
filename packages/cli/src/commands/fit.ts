import { FAMILY_NAMES, isFamilyName } from '@rat/core';
import { fitFiles, forecastFailures, type FamilyChoice, type Period } from '@rat/fitting';
import { readDataFiles, reading, readOptionsOf } from '../data-files.js';
import type { DataFlags } from '../flags.js';
import { fitJson } from '../json/fit.js';
import { printJson } from '../output.js';
import { Refusal } from '../refusal.js';
import { fitText } from '../text/fit.js';
import { styleFor } from '../text/style.js';

export interface FitFlags extends DataFlags {
  readonly json?: boolean;
  readonly family?: string;
  readonly forecast?: readonly Period[];
}

const NO_GROWTH = 1;

export async function fitCommand(paths: readonly string[], flags: FitFlags): Promise<number> {
  const family = familyOf(flags);
  const files = await readDataFiles(paths);
  const options = reading(files, () => readOptionsOf(files, flags));
  const fitWith = (family?: FamilyChoice) =>
    reading(files, () => fitFiles(files, { ...options, family }).data);

  // The families are ranked even where a plan would rest on the forecast.
  const data = fitWith(family ?? 'best');
  const forecasts = flags.forecast && forecastFailures(data.history, flags.forecast, family);
  if (flags.json) {
    printJson(fitJson(data, forecasts));
  } else {
    const forecast = family ? undefined : fitWith();
    process.stdout.write(fitText(data, styleFor(process.stdout), { forecast, forecasts }));
  }
  return data.chosen ? 0 : NO_GROWTH;
}

function familyOf({ family }: FitFlags): FamilyChoice | undefined {
  if (family === undefined || family === 'best' || isFamilyName(family)) return family;
  throw new Refusal('usage', `There is no family "${family}". Choose from best, ${FAMILY_NAMES.join(', ')}.`);
}
