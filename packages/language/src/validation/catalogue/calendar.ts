import { API, error, TARGET } from './entry.js';

export const CALENDAR = {
  'invalid-date': error(
    'A date is written as year, month and day in quotes, and must exist.',
    'unit week',
    API,
    TARGET,
    'start "2027-02-30"',
  ),
  'missing-start': error(
    'Deadlines, teams and days off count from the day on which testing starts.',
    'unit week',
    API,
    TARGET,
    'deadline "2027-03-26"',
  ),
};
