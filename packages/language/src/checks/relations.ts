import type { Problem } from '../diagnostics/problem.js';
import { changeTo } from '../diagnostics/suggestions.js';
import type { Limit } from '../generated/ast.js';
import { isConstantRate, type Outline } from '../model/outline.js';
import { tokenOf } from '../syntax/parts.js';
import { USUAL_RELATIONS } from '../syntax/relations.js';

const REASONS = {
  testTime:
    "A budget says how long testing may take at most, so write '<='. Only a component's or an interaction's time can have a minimum or be fixed.",
  failureRate: "A limit says how high the failure rate may be at most, so write '<='.",
  mtbf: "A limit says how long the MTBF must be at least, so write '>='.",
  reliability: "A limit says how high the reliability must be at least, so write '>='.",
} as const;

export function* checkRelations({ limits }: Outline): Iterable<Problem> {
  for (const limit of limits.filter(hasWrongRelation)) {
    const span = tokenOf(limit, 1);
    const fixes = changeTo(span, USUAL_RELATIONS[limit.quantity]);
    yield { code: 'wrong-relation', message: REASONS[limit.quantity], span, fixes };
  }
}

function hasWrongRelation(limit: Limit): boolean {
  if (limit.relation === USUAL_RELATIONS[limit.quantity] || isConstantRate(limit)) return false;
  const { $container: owner } = limit;
  if (owner.$type !== 'Component' && owner.$type !== 'Interaction') return true;
  // In a source with no rate, what is wrong is that lack.
  return (
    limit.quantity !== 'testTime' &&
    owner.members.some((member) => member.$type === 'Growth' || isConstantRate(member))
  );
}
