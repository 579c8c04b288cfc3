/** Input past these is refused. Each is well above a model of 100,000 components and 5,000 applications. */
export const MAX_MODEL_BYTES = 64 * 2 ** 20;
export const MAX_TOKENS = 6_000_000;
export const MAX_DECLARATIONS = 250_000;
export const MAX_SWEEP_STEPS = 10_000;

/** More mistakes than this are not looked for: by then the file is hardly a model. */
export const MAX_MISTAKES = 100;
