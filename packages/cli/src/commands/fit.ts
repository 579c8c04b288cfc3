import { FAMILY_NAMES, isFamilyName, TIME_UNIT_NAMES, timeUnitNamed } from '@rat/core';
import {
  DataError,
  fitData,
  MAX_DATA_BYTES,
  type FitOptions,
  type FittedData,
  type ReadOptions,
} from '@rat/fitting';
import { readInput, type Input } from '../input.js';
import { fitJson } from '../json/fit.js';
import { printJson } from '../output.js';
import { Refusal } from '../refusal.js';
import { fitText } from '../text/fit.js';
import { styleFor } from '../text/style.js';

export interface FitFlags extends Omit<ReadOptions, 'unit'> {
  readonly json?: boolean;
  readonly family?: string;
  readonly unit?: string;
}

const NO_GROWTH = 1;

export async function fitCommand(path: string, { json, ...flags }: FitFlags): Promise<number> {
  const options = fitOptions(flags);
  const data = fit(await readInput(path, MAX_DATA_BYTES), options);
  if (json) printJson(fitJson(data));
  else process.stdout.write(fitText(data, styleFor(process.stdout)));
  return data.chosen ? 0 : NO_GROWTH;
}

function fitOptions({ family, unit: spelling, ...reading }: FitFlags): FitOptions {
  if (family !== undefined && !isFamilyName(family)) {
    throw new Refusal('usage', `There is no family "${family}". Choose from ${FAMILY_NAMES.join(', ')}.`);
  }
  const unit = spelling === undefined ? undefined : timeUnitNamed(spelling);
  if (spelling !== undefined && !unit) {
    throw new Refusal('usage', `There is no unit "${spelling}". Choose from ${TIME_UNIT_NAMES.join(', ')}.`);
  }
  return { ...reading, family, unit };
}

function fit({ name, bytes }: Input, options: FitOptions): FittedData {
  try {
    return fitData(name, bytes, options).data;
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    if (name.endsWith('.rat'))
      throw new Refusal(
        'usage',
        `${name} is a model, not failure data. Use rat solve, which also shows a model's fits.`,
      );
    const flag = error.remedy ? ` (The flag is --${error.remedy.option}.)` : '';
    throw new Refusal('bad-data', `${name}: ${error.message}${flag}`);
  }
}
