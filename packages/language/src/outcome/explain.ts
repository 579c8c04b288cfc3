import { formatPercent, gapOf, type Model, type Outcome } from '@rat/core';
import { atMost, type Problem } from '../diagnostics/problem.js';
import { shortened } from '../diagnostics/wording.js';
import { hasTargets } from '../model/goal.js';
import type { Numbers } from '../model/numbers.js';
import type { Outline } from '../model/outline.js';
import { nameSpanOf, ofType, tokenOf } from '../syntax/parts.js';
import { replacing, spanOf } from '../syntax/span.js';
import { explainShortfall } from './confidence.js';
import { explainConflicts } from './conflict.js';

/** A model as it was solved, with the file that it came from. */
export interface Solved {
  readonly outline: Outline;
  readonly model: Model;
  readonly numbers: Numbers;
  readonly checkpoint?: () => void;
}

export function explainOutcome(outcome: Outcome, solved: Solved): Problem[] {
  switch (outcome.status) {
    case 'optimal':
      return [];
    case 'infeasible':
      return explainConflicts(outcome.conflicts, solved);
    case 'unconfident':
      return explainShortfall(outcome.shortfall, solved);
    case 'unbounded':
      return atMost(explainUnbounded(outcome.sources, solved));
    case 'stopped':
      return [explainStop(outcome, solved)];
  }
}

function* explainUnbounded(sources: readonly number[], { outline, model }: Solved): Iterable<Problem> {
  const goal = ofType(outline.file.statements, 'Goal').at(0);
  const fixes =
    goal && hasTargets(outline)
      ? [{ title: 'Minimize testTime instead', edits: [replacing(tokenOf(goal, 1), 'testTime')] }]
      : [];
  for (const index of sources) {
    const name = shortened(model.sources[index].name);
    const message = `No budget covers ${name}, so testing it for ever would keep lowering the failure rate. Add a 'testTime <=' limit to it, to an application that contains it, or at the top level.`;
    const related = goal && [{ message: 'The goal is the lowest failure rate.', span: spanOf(goal) }];
    yield { code: 'unbounded', message, span: nameSpanOf(outline.sources[index]), related, fixes };
  }
}

function explainStop({ reason, plan }: Outcome & { status: 'stopped' }, { outline }: Solved): Problem {
  const cause = reason === 'work-limit' ? 'reached its work limit' : 'ran into numerical trouble';
  const result =
    plan === undefined
      ? 'It found no plan, and no proof that there is none.'
      : `Its plan meets every limit, but a plan up to ${formatPercent(gapOf(plan), 2)} better may exist.`;
  const place = ofType(outline.file.statements, 'Goal').at(0) ?? outline.limits[0];
  return { code: 'stopped', message: `The solver ${cause}. ${result}`, span: spanOf(place) };
}
