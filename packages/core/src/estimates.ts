/** What is only roughly known of a source. Its `growth` has each range's median, √(low · high). */
export interface Estimate {
  readonly ranges: readonly EstimatedRange[];
}

/** `low to high`: a log-normal value with these 5th and 95th percentiles, in the model's unit. */
export interface EstimatedRange {
  /** As written: an argument's name, or `failureRate` for a constant rate. A `halfLife` sets `decay`. */
  readonly input: string;
  readonly low: number;
  readonly high: number;
  /** Numbers the model's ranges as written, from 0. Sources that share a named growth model share its ranges. */
  readonly id: number;
}

export function medianOf({ low, high }: Pick<EstimatedRange, 'low' | 'high'>): number {
  return Math.sqrt(low * high);
}

interface MaybeUncertain {
  readonly fit?: object;
  readonly estimate?: Estimate;
}

/** Whether any rate is fitted or estimated, so that limits hold only with some chance. */
export function isUncertain({ sources }: { readonly sources: readonly MaybeUncertain[] }): boolean {
  return sources.some(({ fit, estimate }) => fit ?? estimate);
}
