import type { Model } from './model.js';
import type { Outcome, SolveOptions } from './outcome.js';

export declare function solve(model: Model, options?: SolveOptions): Outcome;
