import type { FamilyName, Growth, TimeUnit } from '@rat/core';
import type { FittedData, Fitting, FitWarning } from './fitted-data.js';
import type { History } from './history.js';
import type { Layout, ReadOptions } from './reading/options.js';

export { DataError, type Remedy } from './data-error.js';
export type * from './fitted-data.js';
export type { History } from './history.js';
export { DATE_ORDERS, LAYOUTS, type Layout, type ReadOptions } from './reading/options.js';

/** A larger file is refused, so a caller that knows the size need not read it. */
export const MAX_DATA_BYTES = 200 * 2 ** 20;

export interface FitOptions extends ReadOptions {
  readonly family?: FamilyName;
  /** The unit to give results in. Times that have no unit of their own are taken to be in it already. */
  readonly resultUnit?: TimeUnit | null;
}

export declare function fitData(
  path: string,
  bytes: Uint8Array,
  options?: FitOptions,
): { data: FittedData; draws: readonly Growth[] };
export declare function fitHistory(
  history: History,
  family?: FamilyName,
): { fitting: Fitting; draws: readonly Growth[] };
export declare function readHistory(
  bytes: Uint8Array,
  options?: ReadOptions,
): { history: History; layout: Layout; description: string };
export declare function listComponents(
  bytes: Uint8Array,
  options?: ReadOptions,
): { name: string; failures: number }[];
export declare function planWarnings(
  fitting: Fitting,
  plan: { testTime: number; rate: number },
): FitWarning[];
