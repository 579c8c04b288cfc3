import { DATA_WARNINGS } from '@rat/fitting/findings';
import { API, error, TARGET, warning } from './entry.js';

/** A model of one component that is fitted with these arguments. */
function fitted(options: string, limit = 'failureRate <= 0.1'): string[] {
  return ['unit day', `component api { growth fit(${options}) }`, limit];
}

/** A model on the simulated tracker export, with these lines in its declaration. */
function tracked(lines: string, component = 'unclaimed'): string[] {
  return [
    'unit week',
    `data bugs { file "tracker.csv" ${lines}}`,
    `component api { growth fit(data: bugs, component: ${component}) }`,
    TARGET,
  ];
}

export const DATA = {
  'missing-data-file': error(
    'A `data` declaration names no file.',
    'data bugs { only Version = "2.0" }',
    API,
    TARGET,
  ),
  'unknown-column-role': error(
    'The word after `column` is none of the [roles](failure-data.md) that a column can have.',
    ...tracked('column craeted = Created '),
  ),
  'unused-data': warning(
    'No `fit` draws on this declaration.',
    'data old { file "steady.csv" }',
    API,
    TARGET,
  ),
  'invalid-fit-argument': error(
    'An argument of `fit` has the wrong kind of value.',
    ...fitted('data: "steady.csv", sheet: 2'),
  ),
  'unreadable-data': error(
    'The file is missing, a folder, too large, or in a workspace that is not trusted.',
    ...fitted('data: "missing.csv"'),
  ),
  'invalid-data': error(
    'The file cannot be read as [failure data](failure-data.md). Where an argument would settle it, the fixes set that.',
    ...fitted('data: "steady.csv", layout: count'),
  ),
  'no-fit': error(
    'The `family` that is named does not fit: the data shows no growth or has too few failures, or every estimate runs off to infinity.',
    ...fitted('data: "rising.csv", family: exponential'),
  ),
  'data-unit-assumed': warning(
    "With no `unit` line, either the data or the model's numbers have no unit, and are taken to be in the other's. Or a bare `since` or `until` is in another unit than its data.",
    'component api { growth fit(data: "bare.csv", family: exponential) }',
    'failureRate <= 1/week',
  ),
  'thin-data': warning('The data has so few failures that the forecast is very wide.'),
  'mixed-releases': warning(DATA_WARNINGS['mixed-releases'], ...tracked('')),
  'late-start': warning(DATA_WARNINGS['late-start'], ...tracked('only Version = "3.0" ', 'Search')),
  'rejected-bugs': warning(DATA_WARNINGS['rejected-bugs'], ...tracked('only Version = "3.0" ')),
  'unclaimed-bugs': warning(DATA_WARNINGS['unclaimed-bugs'], ...tracked('only Version = "3.0" ', 'Cart')),
  'unmatched-value': warning(DATA_WARNINGS['unmatched-value'], ...tracked('except Resolution = "Duplicat" ')),
  'partial-match': warning(DATA_WARNINGS['partial-match']),
  'rows-left-out': warning(DATA_WARNINGS['rows-left-out']),
  'rows-in-doubt': warning(DATA_WARNINGS['rows-in-doubt']),
  'export-cut-short': warning(DATA_WARNINGS['export-cut-short']),
  'not-peaked': warning(
    'The rate is still rising where the data ends, so its fall is a guess.',
    ...fitted('data: "rising.csv", family: delayedS'),
  ),
  'weak-trend': warning(
    'The trend test finds no clear fall in the failure rate.',
    ...fitted('data: "steady.csv", family: exponential, until: 4'),
  ),
  'poor-fit': warning(
    'The data strays from the best curve by more than chance explains.',
    ...fitted('data: "bursts.csv", family: exponential'),
  ),
  'families-disagree': warning(
    'Families that fit about equally well would need very different testing times to reach the planned rate.',
    ...fitted('data: "steady.csv", family: best', 'failureRate <= 0.01'),
  ),
  'beyond-data': warning(
    'The plan rests on a part of the curve far beyond the end of the data.',
    ...fitted('data: "steady.csv", family: exponential', 'failureRate <= 1e-6'),
  ),
};
