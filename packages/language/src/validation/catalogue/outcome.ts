import { API, DB, error, info, warning } from './entry.js';

export const OUTCOME = {
  infeasible: error(
    'These limits cannot all be met, though the rest can once any one is dropped. Each has an error, linked to the others and to any constant rates that form a floor. ' +
      'Its fix moves it to the nearest round value that ends the conflict; a second goes further where limits outside the set would stand in the way next. ' +
      'Where several targets collide, one more fix relaxes them all by the least common factor. ' +
      'A limit that is given by a param changes the param, only as far as all the limits that it gives need together. A param that also serves as something else is left alone. ' +
      'Where a limit is worked out by arithmetic, the fix changes a param that serves nothing else, or is not offered. ' +
      'In a small model each fix is tried: its title tells of conflicts that remain, and the one that leaves the best model comes first.',
    'unit week',
    API,
    DB,
    'application shop {',
    '  uses api, db',
    '  failureRate <= 1',
    '}',
    'testTime <= 2',
    'minimize testTime',
  ),
  unbounded: error(
    'Testing this source for ever would keep improving the plan, so there is no best one. It needs a budget, or a cost above 0.',
    API,
    DB,
    'application shop { uses api, db }',
    'application admin { uses api testTime <= 2 }',
  ),
  unconfident: error(
    'The limits can be met on the likeliest curves, but no plan was found that meets them with the confidence asked. The fix gives the highest confidence for which one was.',
    'unit day',
    'component api { growth fit(data: "steady.csv", family: exponential) }',
    'failureRate <= 0.1',
    'testTime <= 65',
    'minimize testTime',
    'confidence 99%',
  ),
  'low-chance': info(
    'The plan meets its targets on the likeliest curves, but the chance that they all hold is under 80%. The fixes add a [`confidence`](confidence.md).',
    'unit week',
    'component api { growth exponential(rate: 10, halfLife: 1 to 3) }',
    'failureRate <= 1',
  ),
  stopped: warning(
    'The solver reached its work limit or met numerical trouble, so nothing is proven to be optimal or infeasible. A plan that it shows still meets every limit.',
  ),
};
