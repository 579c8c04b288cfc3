import type { FitCall, FitOption } from '../generated/ast.js';

/** The arguments of `fit(…)`, with their docs. Only `data` is required. */
export const FIT_OPTIONS = {
  data: 'The file of failure data (CSV, TSV or xlsx), relative to the model.',
  family: 'The family to fit. Default: whichever has the best AIC.',
  unit: "What the file's times are in. Default: the model's unit.",
  sheet: 'Which sheet of a workbook to read.',
  component: "Which component's bugs to take from a tracker's export.",
  layout: 'What the rows mean, where that is not detected or is detected wrongly.',
  dates: 'Whether 01/02/24 is `dayFirst`, `monthFirst` or `yearFirst`, where the file leaves that open.',
  until: 'Where the observation ends: a time or a param, or the last day in quotes, such as "2024-06-30".',
} as const;

export type FitOptionName = keyof typeof FIT_OPTIONS;

export function isFitOptionName(name: string): name is FitOptionName {
  return Object.hasOwn(FIT_OPTIONS, name);
}

export function optionOf({ options }: FitCall, name: FitOptionName): FitOption | undefined {
  return options.find((option) => option.name === name);
}
