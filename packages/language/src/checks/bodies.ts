import { formatRate } from '@rat/core';
import type { Mend, Problem } from '../diagnostics/problem.js';
import { changeTo } from '../diagnostics/suggestions.js';
import { quoted } from '../diagnostics/wording.js';
import type { Limit } from '../generated/ast.js';
import { literalOf, writtenDimension, writtenTimeUnit } from '../model/literals.js';
import type { Numbers } from '../model/numbers.js';
import { isConstantRate, type Outline, type SourceNode } from '../model/outline.js';
import { nameOf, nameSpanOf, ofType, tokenOf } from '../syntax/parts.js';
import { replacing, spanOf } from '../syntax/span.js';

export function* checkSources({ sources }: Outline, numbers: Numbers): Iterable<Problem> {
  for (const node of sources) {
    const hasGrowth = node.members.some(({ $type }) => $type === 'Growth');
    const constant = node.members.find(isConstantRate);
    if (hasGrowth && constant) {
      yield {
        code: 'growth-and-constant',
        message: `${quoted(nameOf(node))} has a growth model, so it cannot have a constant rate too. A limit on its rate is written with '<='.`,
        span: spanOf(constant),
        fixes: [{ title: "Make it a limit, with '<='", edits: [replacing(tokenOf(constant, 1), '<=')] }],
      };
    }
    if (!hasGrowth && !constant) yield missingGrowth(node, numbers);
  }
}

export function* checkApplications({ applications }: Outline): Iterable<Problem> {
  for (const node of applications) {
    if (node.members.some(({ $type }) => $type === 'Uses')) continue;
    const message = `${quoted(node.name)} uses no components. List them after 'uses'.`;
    yield { code: 'missing-uses', message, span: nameSpanOf(node) };
  }
}

/** Blames whichever are fewer: the applications with a frequency, or those without. */
export function* checkFrequencies({ applications, source }: Outline): Iterable<Problem> {
  const given = applications.flatMap(({ members }) => ofType(members, 'Frequency').slice(0, 1));
  const lacking = applications.filter(({ members }) => !members.some(({ $type }) => $type === 'Frequency'));
  if (given.length === 0 || lacking.length === 0) return;

  const rule = 'Give every application a frequency, or none.';
  const fixes = [
    { title: 'Remove every frequency', edits: given.map((node) => source.removal(spanOf(node))) },
  ];
  const problem = { code: 'mixed-frequencies', fixes } as const;
  if (given.length < lacking.length) {
    const message = `${quoted(given[0].$container.name)} has a frequency, but ${quoted(lacking[0].name)} has none. ${rule}`;
    yield { ...problem, message, span: spanOf(given[0]) };
    return;
  }
  for (const node of lacking) {
    const message = `${quoted(node.name)} has no frequency, but ${quoted(given[0].$container.name)} has one. ${rule}`;
    yield { ...problem, message, span: nameSpanOf(node) };
  }
}

function missingGrowth(node: SourceNode, numbers: Numbers): Problem {
  const limit = ofType(node.members, 'Limit').find(({ quantity }) => quantity !== 'testTime');
  const note = limit && limit.quantity !== 'failureRate' ? ` '${limit.quantity}' only sets a limit.` : '';
  return {
    code: 'missing-growth',
    message: `${quoted(nameOf(node))} needs a growth model, such as 'growth exponential(rate: 10, decay: 1)', or a constant rate, such as 'failureRate = 0.1'.${note}`,
    span: nameSpanOf(node),
    fixes: limit && asConstantRate(limit, numbers),
  };
}

/** A limit on a source that has no rate is most likely a vendor's figure for that rate. */
function asConstantRate(limit: Limit, numbers: Numbers): Mend[] {
  if (limit.quantity === 'failureRate')
    return [{ title: "Make its rate constant, with '='", edits: [replacing(tokenOf(limit, 1), '=')] }];
  const time = literalOf(limit.over ?? limit.value);
  const rate = (limit.over ? -Math.log(numbers.of(limit.value)) : 1) / time.number;
  if ((writtenDimension(time) ?? 'time') !== 'time' || !(rate >= 0 && rate < Infinity)) return [];
  return changeTo(spanOf(limit), `failureRate = ${formatRate(rate, writtenTimeUnit(time) ?? null, 6)}`);
}
