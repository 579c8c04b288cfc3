import { formatPercent, listed, type ConfidenceShortfall } from '@rat/core';
import type { Mend, Problem } from '../diagnostics/problem.js';
import type { Confidence } from '../generated/ast.js';
import { inOwnUnit, literalOf } from '../model/literals.js';
import { ofType } from '../syntax/parts.js';
import { spanOf } from '../syntax/span.js';
import type { Solved } from './explain.js';
import { rewrite } from './rewrite.js';
import { WrittenLimit } from './written-limit.js';

const MOST_LINKS = 50;

export function explainShortfall({ attainable, limits }: ConfidenceShortfall, solved: Solved): Problem[] {
  const obstacles = limits.map((index) => new WrittenLimit(index, solved));
  const names = listed(
    obstacles.map(({ description, limit }) => `${description} (line ${limit.line})`),
    'and',
    3,
  );
  // Rounded down to a tenth of a percent; the nudge keeps 0.57, which is 569.99… thousandths, where it is.
  const level = attainable && Math.floor(attainable * 1000 + 1e-9) / 1000;
  const best = level ? `${formatPercent(level)} can be had.` : 'Nor was one found for 50%.';
  return ofType(solved.outline.file.statements, 'Confidence').map((node) => ({
    code: 'unconfident',
    message: `The limits can be met on the fitted curves, but no plan was found that meets them with ${formatPercent(solved.numbers.of(node.value))} confidence${names && `, given ${names}`}. ${best}`,
    span: spanOf(node),
    related: obstacles
      .slice(0, MOST_LINKS)
      .map((limit) => ({ message: `In the way: ${limit.description}.`, span: spanOf(limit.node) })),
    fixes: [settleFor(level, node, solved)],
  }));
}

function settleFor(level: number | null, node: Confidence, { outline }: Solved): Mend {
  if (!level) return { title: "Remove 'confidence'", edits: [outline.source.removal(spanOf(node))] };
  const wording = { subject: 'the confidence', amount: formatPercent(level) };
  return rewrite(node.value, inOwnUnit(level, literalOf(node.value), null), wording, outline);
}
