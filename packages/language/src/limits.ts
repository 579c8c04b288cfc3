import type { Problem } from './diagnostics/problem.js';
import { cut } from './syntax/scanner.js';

// Input past these is refused. Each is well above a model of 100,000 components and 5,000 applications.
export const MAX_MODEL_BYTES = 64 * 2 ** 20;
export const MAX_SWEEP_STEPS = 10_000;
const MAX_LINES = 2_000_000;
const MAX_TOKENS = 6_000_000;
const MAX_DECLARATIONS = 250_000;

export const TOO_MANY_BYTES = tooLarge(`is larger than ${MAX_MODEL_BYTES / 2 ** 20} MB`);

/** The limit that a text is past, if any. It is only counted through, so a refusal takes no memory. */
export function excessOf(text: string): Problem | undefined {
  if (text.length <= MAX_DECLARATIONS) return undefined;
  if (text.length > MAX_MODEL_BYTES) return TOO_MANY_BYTES;

  let lines = 0;
  for (const lineEnd = /\r\n?|\n/g; lineEnd.test(text);) {
    if (++lines > MAX_LINES) return tooLarge(`has more than ${MAX_LINES / 1e6} million lines`);
  }
  let [tokens, declarations, isInBody] = [0, 0, false];
  const fits = cut(text, (_, offset) => {
    const sign = text[offset];
    if (sign === '{' || sign === '}') isInBody = sign === '{';
    // A declaration has a body, or else an `=` as params and growth models do, or is a sweep.
    if (sign === '{' || (!isInBody && (sign === '=' || text.startsWith('sweep ', offset)))) declarations++;
    return ++tokens <= MAX_TOKENS && declarations <= MAX_DECLARATIONS;
  });
  if (fits) return undefined;
  return tokens > MAX_TOKENS
    ? tooLarge(`has more than ${MAX_TOKENS / 1e6} million words, numbers, signs and comments`)
    : tooLarge(`has more than ${MAX_DECLARATIONS / 1e3},000 declarations`);
}

function tooLarge(excess: string): Problem {
  const message = `This model ${excess}, which is the most that RAT reads.`;
  return { code: 'too-large', message, span: { offset: 0, end: 0 } };
}
