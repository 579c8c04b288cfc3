import { API, error, TARGET, warning } from './entry.js';

export const VALUES = {
  'out-of-range': error(
    'A negative or infinite number, a share outside 0 to 1, a confidence outside 50% to 99.9%, 0 where only more will do, or a range whose ends are the wrong way round.',
    'component os { failureRate = 1 coverage 90 }',
  ),
  'wrong-dimension': error(
    'A time where a rate belongs, a time added to a rate, or the like. A bare param cannot be used as both.',
    API,
    'failureRate <= 2 weeks',
  ),
  'division-by-zero': error(
    'What is divided by comes to 0.',
    API,
    'param teams = 0',
    'testTime <= 12 / teams',
  ),
  'unit-guessed': warning(
    'A range has a unit on its high end only, and bare numbers are in another. Or arithmetic on bare numbers from files with different `unit` lines leaves open which of them is the time or the rate.',
    'unit day',
    'component api { growth exponential(rate: 10, halfLife: 1 to 3 weeks) }',
    'testTime <= 20',
  ),
  'mixed-units': error(
    'With no `unit` line, either every time and rate has a unit or none has.',
    API,
    'testTime <= 3 weeks',
  ),
  'needs-elapsed': error(
    'A curve that is infinite at time 0 can only start from some testing already done.',
    'component api { growth power(scale: 0.1, shape: 0.5) }',
    TARGET,
  ),
  'invalid-sweep': error(
    'A sweep has a whole number of steps, at least 2, and a `log` sweep has no end at 0.',
    API,
    'param budget = 4',
    'testTime <= budget',
    'sweep budget from 0 to 8 steps 5 log',
  ),
  'invalid-override': error(
    '`--set`, or a slider, names no param or gives a value that one of its uses refuses.',
  ),
};
