import type { Problem } from '../diagnostics/problem.js';
import { goalOf, hasTargets } from '../model/goal.js';
import type { Outline } from '../model/outline.js';
import { tokenOf } from '../syntax/parts.js';
import { inserting, spanOf } from '../syntax/span.js';

export function* checkGoal(outline: Outline): Iterable<Problem> {
  const { file, source, sources, limits } = outline;
  const last = file.statements.at(-1);
  if (!last || sources.length === 0) {
    yield {
      code: 'empty-model',
      message: `This model ${last ? 'has no components' : 'is empty'}. Start with a component, such as 'component server { growth exponential(rate: 10, decay: 1) }'.`,
      span: last ? tokenOf(file.statements[0], 0) : { offset: 0, end: 0 },
    };
    return;
  }
  if (goalOf(outline)) return;

  if (!hasTargets(outline)) {
    const message =
      "There is nothing to plan for yet. Add a target, such as 'failureRate <= 1', or a budget, such as 'testTime <= 10'.";
    yield { code: 'missing-goal', message, span: tokenOf(last, 0) };
    return;
  }
  const gap = source.newline.repeat(/[\r\n]$/.test(source.text) ? 1 : 2);
  const budget = limits.findLast(({ quantity }) => quantity === 'testTime') ?? last;
  yield {
    code: 'missing-goal',
    message:
      "This model has both targets and budgets, so say what to aim for: 'minimize testTime' or 'minimize failureRate'.",
    span: spanOf(budget),
    fixes: ['minimize testTime', 'minimize failureRate'].map((goal) => ({
      title: `Add '${goal}'`,
      edits: [inserting(source.text.length, gap + goal + source.newline)],
    })),
  };
}
