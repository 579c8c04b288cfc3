import type { SyntaxProblem } from './problem.js';
import { hasMoreTokensThan, type Token } from './scanner.js';
import type { Span } from './span.js';

// Input past these is refused. Each is well above a model of 100,000 components and 5,000 applications.
export const MAX_MODEL_BYTES = 64 * 2 ** 20;
export const MAX_IMPORTED_FILES = 1_000;
const MAX_LINES = 2_000_000;
const MAX_TOKENS = 6_000_000;
const MAX_DECLARATIONS = 250_000;

// The parser and whatever walks a value recurse, and these keep them well within the stack.
const MAX_NESTING = 50;
const MAX_OPERATORS = 1_000;

export const TOO_MANY_BYTES = tooLarge(`model is larger than ${MAX_MODEL_BYTES / 2 ** 20} MB`);

/** The limit that a text is past, of those that must hold before it is cut into tokens. */
export function excessOfText(text: string): SyntaxProblem | undefined {
  if (text.length <= MAX_LINES) return undefined;
  if (text.length > MAX_MODEL_BYTES) return TOO_MANY_BYTES;

  let lines = 0;
  for (const lineEnd = /\r\n?|\n/g; lineEnd.test(text);) {
    if (++lines > MAX_LINES) return tooLarge(`model has more than ${MAX_LINES / 1e6} million lines`);
  }
  return hasMoreTokensThan(MAX_TOKENS, text)
    ? tooLarge(`model has more than ${MAX_TOKENS / 1e6} million words, numbers, signs and comments`)
    : undefined;
}

/** The limit that the tokens are past, of those that must hold before they are parsed. */
export function excessOfTokens(tokens: readonly Token[]): SyntaxProblem | undefined {
  let [declarations, nesting, operators] = [0, 0, 0];
  let [isInBody, followsOperand] = [false, false];
  for (const token of tokens) {
    const { kind, image, tokenType } = token;
    // A declaration has a body, or else an `=` as params and growth models do, or is a sweep.
    if (image === '{' || (!isInBody && (image === '=' || image === 'sweep'))) declarations++;
    if (declarations > MAX_DECLARATIONS)
      return tooLarge(`model has more than ${MAX_DECLARATIONS / 1e3},000 declarations`);

    if (kind !== 'symbol') {
      // A word after an operand ends the value, unless it is part of a unit.
      if (followsOperand && kind === 'word' && !IN_UNIT.has(tokenType.name)) nesting = operators = 0;
      followsOperand = true;
      continue;
    }
    if (image === '{' || image === '}') [isInBody, nesting] = [image === '{', 0];
    if (image === ',') operators = 0;
    if (image === ')' && nesting > 0) nesting--;
    if ((image === '(' || image === '[') && ++nesting > MAX_NESTING)
      return tooLarge(`value has parentheses more than ${MAX_NESTING} deep`, token);
    if (image === ']' && nesting > 0) nesting--;
    if (followsOperand && '+-*/'.includes(image) && ++operators > MAX_OPERATORS)
      return tooLarge(`value has more than ${MAX_OPERATORS / 1e3},000 operators`, token);
    followsOperand = image === ')' || image === '%';
  }
  return undefined;
}

const IN_UNIT = new Set(['TIME_UNIT', 'per', 'FIT']);

function tooLarge(excess: string, span: Span = { offset: 0, end: 0 }): SyntaxProblem {
  return { code: 'too-large', message: `This ${excess}, which is the most that RAT reads.`, span };
}
