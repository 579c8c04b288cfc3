import type { Dimension } from '../units.js';
import type { Expression } from './expression.js';

export type GrowthParameters = Readonly<Record<string, number>>;

/** All that validation, completion, hover, fitting, export and the reference page know of a growth family. */
export interface Family {
  readonly doc: string;
  /** The ways to call it. `elapsed` goes with every one. */
  readonly signatures: readonly Signature[];
  readonly arguments: Readonly<Record<string, Argument>>;
  /** Takes the arguments of any one signature. */
  curve(parameters: GrowthParameters): Curve;
  readonly fitting: FittingForm;
}

export interface Signature {
  readonly arguments: readonly string[];
  readonly formula: string;
}

/** An argument is finite and above 0, unless it says otherwise. */
export interface Argument {
  readonly dimension: Dimension;
  readonly doc: string;
  readonly mayBeZero?: boolean;
  readonly below?: number;
}

/** The family in coordinates that a fit can search without knowing it: m(t) = size · g(t / timeScale, shape). */
export interface FittingForm {
  /** False where `timeScale` is redundant with `size`, and can stay at any value. */
  readonly hasTimeScale: boolean;
  /** Typical shapes, to start a search from; empty where the family has no shape. */
  readonly shapes: readonly number[];
  parameters(size: number, timeScale: number, shape: number): GrowthParameters;
}

/**
 * A failure rate λ(t), t counted from the very start of testing. It rises until `peak` and then falls towards 0:
 * concavely for a while, perhaps, then convexly for good. The solver's proofs rest on that.
 */
export interface Curve {
  /** 0 where it falls from the start. */
  readonly peak: number;
  rate(t: number): number;
  logRate(t: number): number;
  /** d ln λ / dt */
  logSlope(t: number): number;
  /** d² ln λ / dt² */
  logCurvature(t: number): number;
  /** m(t), the failures expected by t. */
  failures(t: number): number;
  /** λ(t) as a formula. */
  expression(): Expression;
  /** Present where the solver can invert the curve in closed form. */
  readonly law?: Law;
}

export type Law =
  /** λ ∝ e^(−decay·t) */
  | { readonly kind: 'exponential'; readonly decay: number }
  /** λ ∝ (offset + t)^(−exponent) */
  | { readonly kind: 'power'; readonly offset: number; readonly exponent: number };
