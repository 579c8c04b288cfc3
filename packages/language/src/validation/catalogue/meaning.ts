import { API, DB, error, TARGET } from './entry.js';

export const MEANING = {
  'unknown-name': error(
    'Nothing of the right kind has this name in this file or in those that it imports. Letter case counts.',
    API,
    'application shop { uses apii }',
  ),
  'duplicate-name': error('Two declarations of one kind share a name. Different kinds may.', API, API),
  'empty-name': error('A quoted name with nothing in it.', 'component "" { failureRate = 1 }'),
  'circular-param': error(
    'Params take their values from each other, in a circle.',
    'param a = b',
    'param b = 2 * a',
  ),
  'repeated-statement': error(
    'Something that can be said once is said twice. Limits and `uses` may be repeated.',
    'component os { failureRate = 1 cost 2 cost 3 }',
  ),
  'missing-growth': error(
    "A component or an interaction needs a growth model or a constant rate. A vendor's MTBF is given as its inverse, a constant `failureRate`; the fix works that out.",
    'component api { cost 2 }',
  ),
  'growth-and-constant': error(
    'A rate is either constant or follows a growth model.',
    'component api {',
    '  growth exponential(rate: 10, decay: 1)',
    '  failureRate = 2',
    '}',
  ),
  'never-tested': error(
    'Testing time is demanded for something that has a constant rate.',
    'component os { failureRate = 0.1 testTime >= 2 }',
    TARGET,
  ),
  'missing-recovery': error(
    'An availability counts downtime, so each of its sources needs a `recovery` time, or the model a default one.',
    'unit week',
    API,
    'availability >= 99.9%',
  ),
  'missing-uses': error('An application has no components.', API, 'application shop { failureRate <= 1 }'),
  'mixed-frequencies': error(
    'Either every application has a frequency or none has.',
    API,
    'application shop { uses api frequency 3 }',
    'application admin { uses api }',
  ),
  'wrong-relation': error(
    'Failure rates and budgets take `<=`; reliability, availability and MTBF take `>=`.',
    API,
    'failureRate >= 1',
  ),
  'unknown-family': error(
    'Not one of the [growth families](growth-families.md).',
    'component api { growth exponental(rate: 10, decay: 1) }',
  ),
  'unknown-argument': error(
    'The family, or `fit`, has no such argument.',
    'component api { growth exponential(rate: 10, decya: 1) }',
  ),
  'missing-argument': error(
    'The family, or `fit`, needs a further argument.',
    'component api { growth exponential(rate: 10) }',
  ),
  'repeated-argument': error(
    'An argument is given twice.',
    'component api { growth exponential(rate: 10, rate: 1) }',
  ),
  'mixed-arguments': error(
    'The family can be given in two ways, and the call mixes them. `halfLife` and `decay` are two such ways.',
    'component api { growth exponential(rate: 10, faults: 5, decay: 1) }',
  ),
  'missing-goal': error(
    '`minimize` can be left out only where the limits allow one reading.',
    API,
    DB,
    TARGET,
    'testTime <= 4',
  ),
  'empty-model': error('The file has no components.', 'model "Web shop"'),
};
