/** Turns an Analysis into figures and sentences. The terminal, the hovers, the page and the exports only lay them out. */
export type * from './analysis.js';
export * from './applications.js';
export * from './data-sets.js';
export * from './dates.js';
export * from './figures.js';
export * from './headline.js';
export * from './limits.js';
export * from './lists.js';
export * from './nearest.js';
export * from './outlook.js';
export * from './plan.js';
export * from './quantities.js';
export * from './risk.js';
export * from './schedule.js';
export * from './sources.js';
export * from './summary.js';
export * from './sweeps.js';
export * from './warnings.js';
