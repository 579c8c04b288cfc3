export { DataError, type Remedy } from './data-error.js';
export { fitData, type FitOptions } from './fit-data.js';
export type * from './fitted-data.js';
export { fitHistory } from './fitting/fit-history.js';
export { planWarnings } from './fitting/warnings.js';
export type { History } from './history.js';
export { MAX_DATA_BYTES } from './reading/limits.js';
export { DATE_ORDERS, LAYOUTS, type Layout, type ReadOptions } from './reading/options.js';
export { listComponents, readHistory } from './reading/read-history.js';
