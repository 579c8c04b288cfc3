import type { Problem } from '../diagnostics/problem.js';
import { MAX_DECLARATIONS, MAX_MISTAKES, MAX_MODEL_BYTES, MAX_TOKENS } from '../limits.js';
import { Reader } from './reader.js';
import { skipMistake, skipToEnd } from './recovery.js';
import { scan } from './scanner.js';
import { SourceText } from './source-text.js';
import type { Span } from './span.js';
import type { Token } from './token.js';

export interface Recognition {
  readonly source: SourceText;
  /** Always well formed, since mistakes are repaired or skipped: the parser never meets one. */
  readonly tokens: Token[];
  readonly comments: readonly Span[];
  readonly problems: readonly Problem[];
}

/** Settles what each token is, and finds the syntax errors. */
export function recognize(text: string): Recognition {
  if (text.length > MAX_MODEL_BYTES) return refusal(`is larger than ${MAX_MODEL_BYTES / 2 ** 20} MB`);
  const { tokens, comments } = scan(text, MAX_TOKENS);
  if (tokens.at(-1)?.kind !== 'end') return refusal(`has more than ${count(MAX_TOKENS)} words and signs`);
  if (tokens.reduce((sum, { image }) => sum + Number(image === '{'), 0) > MAX_DECLARATIONS) {
    return refusal(`has more than ${count(MAX_DECLARATIONS)} components, interactions and applications`);
  }

  const reader = new Reader(tokens, new SourceText(text));
  const problems: Problem[] = [];
  for (let mistakes = 1; !reader.readToEnd(); mistakes++) {
    problems.push({ code: 'unexpected-text', message: 'Syntax error.', span: reader.at(reader.index) });
    skipMistake(reader);
    if (mistakes === MAX_MISTAKES) skipToEnd(reader);
  }
  return { source: reader.source, tokens: reader.output, comments, problems };
}

function refusal(excess: string): Recognition {
  const message = `This model ${excess}, which is the most that RAT reads.`;
  const problems: Problem[] = [{ code: 'too-large', message, span: { offset: 0, end: 0 } }];
  return { source: new SourceText(''), tokens: [], comments: [], problems };
}

function count(limit: number): string {
  return String(limit).replace(/\B(?=(\d{3})+$)/g, ',');
}
