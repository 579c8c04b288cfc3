import { listed, shippedRate } from '@rat/core';
import type { ValueRange } from '../../generated/ast.js';
import type { Evaluator } from '../../model/evaluator.js';
import { timeUnitOf, writtenDimension, writtenUnit } from '../../model/literals.js';
import { boundOf, growthOf } from '../../model/lower.js';
import { isConstantRate, isInSource, sourcesIn, type SourceNode } from '../../model/outline.js';
import { appending, removing, textOf } from '../../model/places.js';
import { nameOf, ofType } from '../../syntax/parts.js';
import { replacing, spanOf, type Span } from '../../syntax/span.js';
import { changeTo, quoted } from '../../syntax/wording.js';
import type { Problem, QuickFix } from '../problem.js';
import { rewritten } from './values.js';

// Values that are each in range, but do not work together.

export function* checkFrequencySum(values: Evaluator): Iterable<Problem> {
  const frequencies = values.outline.applications.flatMap(({ members }) => ofType(members, 'Frequency'));
  const total = frequencies.reduce((sum, { value }) => sum + values.of(value), 0);
  if (frequencies.length > 0 && (total === 0 || total === Infinity)) {
    const message = `Frequencies are shares of their sum, which must be ${total === 0 ? 'above 0' : 'finite'}.`;
    yield { code: 'out-of-range', message, span: spanOf(frequencies[0]) };
  }
}

export function* checkRangeEnds(values: Evaluator): Iterable<Problem> {
  for (const { value } of values.outline.slots) {
    const range = value.$container;
    if (range.$type !== 'ValueRange' || value !== range.low) continue;
    if (values.of(range.low) <= values.of(range.high)) continue;
    const [low, high] = [textOf(range.low), textOf(range.high)];
    yield {
      code: 'out-of-range',
      message: `A range goes from its low end to its high end, but ${quoted(low)} is more than ${quoted(high)}.`,
      span: spanOf(range),
      fixes: borrowingUnit(range) ?? [
        { title: 'Swap the ends', edits: [replacing(range, `${high} to ${low}`)] },
      ],
    };
  }
}

/** In `4 to 9 days` the 4 was meant in days too, whatever bare numbers are in. */
function borrowingUnit({ low, high }: ValueRange): QuickFix[] | undefined {
  if (low.$type !== 'Literal' || high.$type !== 'Literal' || low.number > high.number) return undefined;
  const [dimension, unit] = [writtenDimension(high), timeUnitOf(writtenUnit(high))];
  if (writtenDimension(low) || !dimension || !unit || high.fit) return undefined;
  return changeTo(low, rewritten(low, dimension, unit));
}

export function* checkCurves(values: Evaluator): Iterable<Problem> {
  for (const call of ofType(values.outline.calls, 'FamilyCall')) {
    const growth = growthOf(call, values);
    const rate = shippedRate(growth);
    if (Number.isFinite(rate(0))) continue;
    const span = spanOf(call);
    if (growth.elapsed === 0 && growth.parameters.shape < 1 && Number.isFinite(rate(1))) {
      const message =
        "This curve's failure rate is infinite at time 0, so it needs 'elapsed' above 0: the testing already done.";
      yield { code: 'needs-elapsed', message, span };
    } else {
      yield tooLarge('These arguments give', span);
    }
  }
}

export function* checkLimits(values: Evaluator): Iterable<Problem> {
  for (const limit of values.outline.limits) {
    const span = spanOf(limit);
    const bound = boundOf(limit, values.of(limit.value), values);
    if (!Number.isFinite(bound)) yield tooLarge('This limit comes to', span);
    const demandsTime = limit.quantity === 'testTime' && limit.relation !== '<=' && bound > 0;
    const owner: SourceNode | undefined = demandsTime && isInSource(limit) ? limit.$container : undefined;
    if (!owner?.members.some(isConstantRate)) continue;
    yield {
      code: 'never-tested',
      message: `${quoted(nameOf(owner))} has a constant rate and is never tested, so it cannot be given testing time.`,
      span,
      fixes: [{ title: 'Remove this limit', edits: [removing(span)] }],
    };
  }
}

function tooLarge(start: string, span: Span): Problem {
  return { code: 'out-of-range', message: `${start} a failure rate too large to compute with.`, span };
}

/** One message for the whole model, since one default ends it. */
export function* checkRecoveries(values: Evaluator): Iterable<Problem> {
  const { outline } = values;
  const limits = outline.limits.filter(({ quantity }) => quantity === 'availability');
  if (limits.length === 0 || outline.all('DefaultRecovery').length > 0) return;
  const lacksRecovery = ({ members }: SourceNode): boolean =>
    !ofType(members, 'Setting').some(
      ({ kind, value }) => kind === 'recovery' || (kind === 'coverage' && values.of(value) === 1),
    );
  const lacking = outline.sources.filter(lacksRecovery);
  for (const limit of limits) {
    const names = sourcesIn(limit.$container, lacking).map((node) => quoted(nameOf(node)));
    if (names.length === 0) continue;
    const line = `recovery 1${outline.unit ? ' h' : ''}`;
    yield {
      code: 'missing-recovery',
      message: `Availability depends on how long it takes to restore service after a failure, and ${listed(names, 'and', 3)} ${names.length === 1 ? 'does' : 'do'} not say. Add a line such as '${line}' there, or at the top level for all.`,
      span: spanOf(limit),
      fixes: [{ title: `Add '${line}' as the default`, edits: [appending(outline.file, line)] }],
    };
    return;
  }
}
