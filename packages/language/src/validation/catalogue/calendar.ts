import { API, DB, error, TARGET, warning } from './entry.js';

const UNTIMED = ['unit week', API, TARGET];
const STARTED = [...UNTIMED, 'start "2027-01-04"'];

export const CALENDAR = {
  'invalid-date': error(
    'A date is written as year, month and day in quotes, and must exist. Other spellings get a fix.',
    ...UNTIMED,
    'start "2027-02-30"',
  ),
  'unknown-weekday': error(
    'The days of the week are `mon` to `sun`, or their full English names.',
    ...STARTED,
    'team QA { workdays mon to frday }',
  ),
  'missing-start': error(
    'Deadlines, teams, days off, `ready` and `minimize finish` count from the day on which testing starts.',
    ...UNTIMED,
    'deadline "2027-03-26"',
  ),
  'missing-unit': error(
    'Bare numbers do not say how long a time is on the calendar.',
    API,
    TARGET,
    'start "2027-01-04"',
  ),
  'reversed-dates': error(
    'The deadline is before the start, or some days off end before they begin.',
    ...STARTED,
    'deadline "2026-03-26"',
  ),
  'untested-component': error(
    'Where every team lists what it `tests`, each component with a growth model must be on a list, or have `testTime = 0`.',
    ...STARTED,
    DB,
    'team QA { tests api }',
  ),
  'untested-interaction': warning(
    'An interaction belongs to the teams that test both of its components. With none, it ships at its present rate.',
    ...STARTED,
    DB,
    'interaction api, db { growth exponential(rate: 0.1, decay: 1) }',
    'team Front { tests api }',
    'team Back { tests db }',
  ),
  'ready-too-late': warning(
    'A component that is ready only after the deadline ships at its present rate.',
    ...STARTED,
    'deadline "2027-03-26"',
    'component db { growth exponential(rate: 0.1, decay: 1) ready "2027-04-05" }',
  ),
  'long-workday': warning(
    "A bare number is in the model's unit, so `workday 8` in a model in weeks is 8 weeks of testing a day.",
    ...STARTED,
    'workday 8',
  ),
  'short-workday': warning(
    'A `workday` in hours suits curves that count hours of testing. Half-lives in days or weeks, and dated failure data, count calendar time.',
    ...STARTED,
    'component db { growth exponential(rate: 4, halfLife: 1 week) }',
    'workday 8 h',
  ),
};
