import type { Problem } from '../diagnostics/problem.js';
import { quoted } from '../diagnostics/wording.js';
import type { ApplicationMember, SourceMember, Statement } from '../generated/ast.js';
import { isConstantRate, type Outline } from '../model/outline.js';
import type { SourceText } from '../syntax/source-text.js';
import { spanOf } from '../syntax/span.js';

type Line = Statement | SourceMember | ApplicationMember;

const ONCE_ONLY: Partial<Record<Line['$type'], string>> = {
  Title: 'model',
  Unit: 'unit',
  Goal: 'minimize',
  Confidence: 'confidence',
  Growth: 'growth',
  Frequency: 'frequency',
};

export function* checkRepeats({ file, sources, applications, source }: Outline): Iterable<Problem> {
  yield* repeatsAmong(file.statements, source);
  for (const { members } of [...sources, ...applications]) {
    if (members.length > 1) yield* repeatsAmong(members, source);
  }
}

function* repeatsAmong(lines: readonly Line[], source: SourceText): Iterable<Problem> {
  const firsts = new Map<string, Line>();
  for (const line of lines) {
    const keyword = onceOnlyKeyword(line);
    if (!keyword) continue;
    const first = firsts.get(keyword);
    if (!first) {
      firsts.set(keyword, line);
      continue;
    }
    yield {
      code: 'repeated-statement',
      message: `${quoted(keyword)} is already given on line ${source.lineOf(spanOf(first))}.`,
      span: spanOf(line),
      related: [{ message: 'First given here.', span: spanOf(first) }],
      fixes: [{ title: 'Remove this one', edits: [source.removal(spanOf(line))] }],
    };
  }
}

function onceOnlyKeyword(line: Line): string | undefined {
  if (line.$type === 'Setting') return line.kind;
  return line.$type === 'Limit' && isConstantRate(line) ? 'failureRate =' : ONCE_ONLY[line.$type];
}
