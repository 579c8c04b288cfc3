import type { Problem } from './diagnostics/problem.js';

/** Input past these is refused. Each is well above a model of 100,000 components and 5,000 applications. */
export const MAX_MODEL_BYTES = 64 * 2 ** 20;
export const MAX_TOKENS = 6_000_000;
export const MAX_DECLARATIONS = 250_000;
export const MAX_SWEEP_STEPS = 10_000;

const EXCESSES = {
  size: `is larger than ${MAX_MODEL_BYTES / 2 ** 20} MB`,
  tokens: `has more than ${MAX_TOKENS / 1e6} million words, numbers and signs`,
  declarations: `has more than ${MAX_DECLARATIONS / 1e3},000 components, interactions and applications`,
};

export function tooLarge(measure: keyof typeof EXCESSES): Problem {
  const message = `This model ${EXCESSES[measure]}, which is the most that RAT reads.`;
  return { code: 'too-large', message, span: { offset: 0, end: 0 } };
}
