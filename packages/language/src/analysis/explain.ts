import {
  formatChance,
  formatPercent,
  gapOf,
  isoDateOf,
  listed,
  type ConfidenceShortfall,
  type Outcome,
  type Plan,
} from '@rat/core';
import { GOOD_CHANCE } from '@rat/presenter';
import type { Confidence } from '../generated/ast.js';
import { inOwnUnit } from '../model/literals.js';
import { appending, removing } from '../model/places.js';
import { nameSpanOf, tokenOf } from '../syntax/parts.js';
import { replacing, spanOf } from '../syntax/span.js';
import { shortened } from '../syntax/wording.js';
import { atMost, type Problem, type QuickFix } from '../validation/problem.js';
import { addingTesters, easingTargets, movingDeadline } from './calendar-conflict.js';
import { explainConflicts } from './conflicts.js';
import { rewrite } from './rewrite.js';
import { WrittenLimit, type Solved } from './written-limit.js';

const MOST_LINKS = 50;
const OFFERED_CONFIDENCES = ['90%', '80%'];

export function explainOutcome(outcome: Outcome, solved: Solved): Problem[] {
  switch (outcome.status) {
    case 'optimal':
      return explainLowChance(outcome.plan, solved);
    case 'infeasible':
      return explainConflicts(outcome.conflicts, solved, outcome.nearest);
    case 'unconfident':
      return [explainShortfall(outcome.shortfall, solved)];
    case 'unbounded':
      return atMost(explainUnbounded(outcome.sources, solved));
    case 'stopped':
      return [explainStop(outcome, solved)];
  }
}

/** It stands on the target that is least likely to hold. */
function explainLowChance({ chance = 1, limits }: Plan, { outline, model }: Solved): Problem[] {
  if (chance >= GOOD_CHANCE || model.confidence !== undefined) return [];
  const chances = limits.map((limit) => limit.chance ?? Infinity);
  const weakest = chances.indexOf(chances.reduce((least, other) => Math.min(least, other)));
  const which = chances.filter(Number.isFinite).length === 1 ? 'this target holds' : 'all targets hold';
  return [
    {
      code: 'low-chance',
      message: `The chance that ${which} is ${formatChance(chance)}, as the plan leaves no room for the uncertainty in the rates. Add a 'confidence' to plan for better odds.`,
      span: spanOf(outline.limitsAndDeadline[weakest]),
      fixes: OFFERED_CONFIDENCES.map((level) => ({
        title: `Add 'confidence ${level}'`,
        edits: [appending(outline.file, `confidence ${level}`)],
      })),
    },
  ];
}

function explainShortfall(shortfall: ConfidenceShortfall, solved: Solved): Problem {
  const { attainable, limits, earliestFinish, moreTesters = [], confidentFactor } = shortfall;
  const { outline, values } = solved;
  const [node] = outline.all('Confidence');
  const span = spanOf(node);
  const obstacles = limits.map((index) => {
    const limit = outline.limitsAndDeadline[index];
    const description =
      limit.$type === 'Limit' ? new WrittenLimit(index, solved).description : 'the deadline';
    return { description, span: spanOf(limit) };
  });
  const names = obstacles.map((limit) => `${limit.description} (${outline.lineName(limit.span, span)})`);
  const given = names.length > 0 ? `, given ${listed(names, 'and', 3)}` : '';
  // Rounded down to a tenth of a percent; the nudge keeps 0.57, which is 569.99… thousandths, where it is.
  const level = attainable && Math.floor(attainable * 1000 + 1e-9) / 1000;
  const best = level ? `${formatPercent(level)} can be had.` : 'Nor was one found for 50%.';
  const curves = outline.calls.some(({ $type }) => $type === 'FitCall')
    ? 'on the fitted curves'
    : 'in the middle of the ranges';
  const asked = formatPercent(values.of(node.value));
  const later =
    earliestFinish === undefined ? '' : ` Testing until ${isoDateOf(earliestFinish)} would give ${asked}.`;
  return {
    code: 'unconfident',
    message: `The limits can be met ${curves}, but no plan was found that meets them with ${asked} confidence${given}. ${best}${later}`,
    span,
    related: obstacles
      .slice(0, MOST_LINKS)
      .map((limit) => ({ message: `In the way: ${limit.description}.`, span: limit.span })),
    fixes: [
      earliestFinish === undefined ? [] : movingDeadline(earliestFinish, solved),
      ...moreTesters.map((more) => addingTesters(more, solved)),
      settlingFor(level, node, solved) ?? [],
      easingTargets(confidentFactor, solved),
    ].flat(),
  };
}

function settlingFor(level: number | null, node: Confidence, { values }: Solved): QuickFix | undefined {
  if (!level) return { title: "Remove 'confidence'", edits: [removing(node)] };
  const wording = { subject: 'the confidence', amount: formatPercent(level) };
  return rewrite(node.value, inOwnUnit(level, values.notationOf(node.value), null), wording, values);
}

function* explainUnbounded(sources: readonly number[], { outline, model }: Solved): Iterable<Problem> {
  const goal = outline.first('Goal');
  const fixes =
    goal && outline.hasTargets
      ? [{ title: 'Minimize testTime instead', edits: [replacing(tokenOf(goal, 1), 'testTime')] }]
      : [];
  for (const index of sources) {
    const name = shortened(model.sources[index].name);
    const message = `No budget covers ${name}, so testing it for ever would keep lowering the failure rate. ${model.calendar ? "Add a 'deadline', or" : 'Add'} a 'testTime <=' limit to it, to an application that contains it, or at the top level.`;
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
  const place = outline.first('Goal') ?? outline.limitsAndDeadline[0];
  return { code: 'stopped', message: `The solver ${cause}. ${result}`, span: spanOf(place) };
}
