import { API, DB, TARGET, warning } from './entry.js';

export const WARNINGS = {
  'unused-component': warning(
    "The model has applications, and none uses this component. Unless there are frequencies, it still counts in the system's rate.",
    API,
    DB,
    'application shop { uses api failureRate <= 1 }',
  ),
  'unused-interaction': warning(
    'No application uses both of its components.',
    API,
    DB,
    'interaction api, db { failureRate = 0.1 }',
    'application shop { uses api failureRate <= 1 }',
    'application reports { uses db }',
  ),
  'unused-param': warning('No value refers to this param.', 'param target = 2', API, TARGET),
  'unused-growth': warning(
    'No component or interaction refers to this growth model.',
    'growth Mature = exponential(rate: 2, decay: 1)',
    API,
    TARGET,
  ),
  'repeated-use': warning(
    'An application lists a component twice. It counts once.',
    API,
    'application shop { uses api, api failureRate <= 1 }',
  ),
  'repeated-interaction': warning(
    'Two interactions join the same components. Both count.',
    API,
    DB,
    'interaction api, db { failureRate = 0.1 }',
    'interaction db, api { failureRate = 0.1 }',
    TARGET,
  ),
  'no-target': warning(
    'The goal is the least testing, and no limit calls for any.',
    API,
    'minimize testTime',
  ),
  'needless-confidence': warning(
    '`confidence` acts on the uncertainty of fitted curves and of ranges, through limits on rates. The model lacks one or the other.',
    API,
    TARGET,
    'confidence 90%',
  ),
};
