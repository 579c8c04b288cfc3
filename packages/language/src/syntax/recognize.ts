import { atMost, MAX_MISTAKES, type Problem } from '../diagnostics/problem.js';
import { excessOf } from '../limits.js';
import { bestRepair } from './mistakes/best-repair.js';
import { withFixesForHabits } from './mistakes/habits.js';
import { problemOf } from './mistakes/repair.js';
import { unrepaired } from './mistakes/unrepaired.js';
import { Reader } from './reader.js';
import { giveBackKeyword, skipMistake, skipToEnd } from './recovery.js';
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
  const excess = excessOf(text);
  if (excess) return { source: new SourceText(''), tokens: [], comments: [], problems: [excess] };

  const { tokens, comments } = scan(text);
  const reader = new Reader(tokens, new SourceText(text));
  const problems = withFixesForHabits(atMost(mistakesIn(reader)));
  if (problems.length > MAX_MISTAKES) skipToEnd(reader);
  return { source: reader.source, tokens: reader.output, comments, problems };
}

function* mistakesIn(reader: Reader): Iterable<Problem> {
  let lastLine = 0;
  for (let count = 0; !reader.readToEnd(); count++) {
    const repair = bestRepair(reader);
    if (!repair) giveBackKeyword(reader);
    const problem = repair ? problemOf(repair, reader) : unrepaired(reader);
    const line = reader.source.lineOf(problem.span);
    // What is left of a line after one mistake, or of a body that never opened, is no news.
    const isEcho = repair
      ? repair.code === 'missing-brace' && reader.openBrace()?.image === ''
      : line === lastLine;
    if (!isEcho) yield problem;
    lastLine = line;
    if (repair) reader.apply(repair.changes);
    else skipMistake(reader);
    if (count > 2 * MAX_MISTAKES) skipToEnd(reader);
  }
}
