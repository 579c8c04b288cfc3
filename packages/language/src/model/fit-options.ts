import type { FitCall, FitOption } from '../generated/ast.js';

/** The arguments of `fit(…)`, with their docs. Only `data` is required. */
export const FIT_OPTIONS = {
  data: 'A `data` declaration, or a file of failure data (CSV, TSV, xlsx or JSON) relative to the model.',
  component:
    'Whose bugs to take: a name, a list such as ["iOS", "Android"], or `unclaimed` for all that no other fit takes.',
  since: 'Where the clock starts: the first day in quotes, such as "2024-01-08", or a time or a param.',
  until: 'Where the observation ends: the last day in quotes, such as "2024-06-30", or a time or a param.',
  testers: 'How many testers made the history. With 2, each of its weeks is two weeks of testing time.',
  family: 'A growth family to plan on, or `best` for the one that fits the past best. Default: the forecast.',
  unit: "What the file's times are in. Default: the model's unit.",
  sheet: 'Which sheet of a workbook to read.',
  layout: 'What the rows mean, where that is not detected or is detected wrongly.',
  dates: 'Whether 01/02/24 is `dayFirst`, `monthFirst` or `yearFirst`, where the file leaves that open.',
} as const;

export type FitOptionName = keyof typeof FIT_OPTIONS;

/** As a `component`, and without quotes. */
export const UNCLAIMED = 'unclaimed';

export function isFitOptionName(name: string): name is FitOptionName {
  return Object.hasOwn(FIT_OPTIONS, name);
}

export function optionOf({ options }: FitCall, name: FitOptionName): FitOption | undefined {
  return options.find((option) => option.name === name);
}
