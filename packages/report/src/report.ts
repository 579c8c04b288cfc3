import type { SweepSeries, TradeOffPoint } from '@rat/core';
import type { Analysis } from '@rat/presenter';

/** All that the page and the exports are made from. Plain data that survives JSON. */
export interface Report {
  /** The model's file name, without folders. */
  readonly name: string;
  readonly analysis: Analysis;
  /** The results of the sweeps that the file asks for. */
  readonly sweeps?: readonly SweepSeries[];
  readonly tradeOff?: readonly TradeOffPoint[];
}
