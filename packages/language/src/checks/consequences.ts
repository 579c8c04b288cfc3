import { shippedRate } from '@rat/core';
import type { Problem } from '../diagnostics/problem.js';
import { quoted } from '../diagnostics/wording.js';
import { boundOf, growthOf } from '../model/lower.js';
import type { Numbers } from '../model/numbers.js';
import { isConstantRate, type Outline } from '../model/outline.js';
import { nameOf, ofType } from '../syntax/parts.js';
import { spanOf } from '../syntax/span.js';

/** Values that are each in range, but do not work together. */
export function* checkConsequences(outline: Outline, numbers: Numbers): Iterable<Problem> {
  yield* checkCurves(outline, numbers);
  yield* checkLimits(outline, numbers);

  const frequencies = outline.applications.flatMap(({ members }) => ofType(members, 'Frequency'));
  const total = frequencies.reduce((sum, { value }) => sum + numbers.of(value), 0);
  if (frequencies.length > 0 && (total === 0 || total === Infinity)) {
    const message = `Frequencies are shares of their sum, which must be ${total === 0 ? 'above 0' : 'finite'}.`;
    yield { code: 'out-of-range', message, span: spanOf(frequencies[0]) };
  }
}

function* checkCurves({ calls }: Outline, numbers: Numbers): Iterable<Problem> {
  for (const call of ofType(calls, 'FamilyCall')) {
    const growth = growthOf(call, numbers);
    const rate = shippedRate(growth);
    if (Number.isFinite(rate(0))) continue;
    const span = spanOf(call);
    if (growth.elapsed === 0 && growth.parameters.shape < 1 && Number.isFinite(rate(1))) {
      const message =
        "This curve's failure rate is infinite at time 0, so it needs 'elapsed' above 0: the testing already done.";
      yield { code: 'needs-elapsed', message, span };
    } else {
      yield {
        code: 'out-of-range',
        message: 'These arguments give a failure rate too large to compute with.',
        span,
      };
    }
  }
}

function* checkLimits({ limits, source }: Outline, numbers: Numbers): Iterable<Problem> {
  for (const limit of limits) {
    const { $container: owner } = limit;
    const span = spanOf(limit);
    const bound = boundOf(limit, numbers.of(limit.value), numbers);
    if (!Number.isFinite(bound)) {
      yield {
        code: 'out-of-range',
        message: 'This limit comes to a failure rate too large to compute with.',
        span,
      };
    }
    const demandsTime = limit.quantity === 'testTime' && limit.relation !== '<=' && bound > 0;
    if (
      demandsTime &&
      (owner.$type === 'Component' || owner.$type === 'Interaction') &&
      owner.members.some(isConstantRate)
    ) {
      yield {
        code: 'never-tested',
        message: `${quoted(nameOf(owner))} has a constant rate and is never tested, so it cannot be given testing time.`,
        span,
        fixes: [{ title: 'Remove this limit', edits: [source.removal(span)] }],
      };
    }
  }
}
