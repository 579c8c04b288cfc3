import { formatRate } from '@rat/core';
import type * as ast from '../../generated/ast.js';
import type { Evaluator } from '../../model/evaluator.js';
import { originOf } from '../../model/expressions.js';
import { inModelUnit, timeUnitOf, writtenDimension, writtenUnit } from '../../model/literals.js';
import { valueOf } from '../../model/lower.js';
import { isConstantRate, isInSource, type Outline, type SourceNode } from '../../model/outline.js';
import { appending, removing } from '../../model/places.js';
import { nameOf, nameSpanOf, ofType, tokenOf } from '../../syntax/parts.js';
import { USUAL_RELATIONS } from '../../syntax/places.js';
import { replacing, spanOf } from '../../syntax/span.js';
import { changeTo, quoted } from '../../syntax/wording.js';
import type { Problem, QuickFix } from '../problem.js';

type Line = ast.Statement | ast.SourceMember | ast.ApplicationMember | ast.TeamMember | ast.DataMember;

/** By the keyword that each starts with. The first two may stand once in each file. */
export const ONCE_ONLY: Partial<Record<Line['$type'], string>> = {
  Title: 'model',
  Unit: 'unit',
  Goal: 'minimize',
  Confidence: 'confidence',
  DefaultRecovery: 'recovery',
  Start: 'start',
  Deadline: 'deadline',
  Workday: 'workday',
  Growth: 'growth',
  Ready: 'ready',
  TesterLimit: 'testers',
  Testers: 'testers',
  Frequency: 'frequency',
};

export function* checkRepeats({ outline }: Evaluator): Iterable<Problem> {
  const isPerFile = ({ $type }: Line): boolean => $type === 'Title' || $type === 'Unit';
  const { files, statements } = outline.closure;
  for (const file of files) yield* repeatsAmong(file.statements.filter(isPerFile), outline);
  yield* repeatsAmong(
    statements.filter((line) => !isPerFile(line)),
    outline,
  );
  for (const statement of statements) {
    if ('members' in statement && statement.members.length > 1)
      yield* repeatsAmong(statement.members, outline);
  }
}

function* repeatsAmong(lines: readonly Line[], outline: Outline): Iterable<Problem> {
  const firsts = new Map<string, Line>();
  for (const line of lines) {
    const keyword =
      'kind' in line && line.$type !== 'DataFilter'
        ? line.kind
        : isConstantRate(line)
          ? 'failureRate ='
          : ONCE_ONLY[line.$type];
    if (!keyword) continue;
    const first = firsts.get(keyword) ?? line;
    firsts.set(keyword, first);
    if (first === line) continue;
    yield {
      code: 'repeated-statement',
      message: `${quoted(keyword)} is already given on ${outline.lineName(first, line)}.`,
      span: spanOf(line),
      related: [{ message: 'First given here.', span: spanOf(first) }],
      fixes: [{ title: 'Remove this one', edits: [removing(line)] }],
    };
  }
}

export function* checkSources({ outline }: Evaluator): Iterable<Problem> {
  for (const node of outline.sources) {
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
    if (!hasGrowth && !constant) yield missingGrowth(node);
  }
}

function missingGrowth(node: SourceNode): Problem {
  const limit = ofType(node.members, 'Limit').find(({ quantity }) => quantity !== 'testTime');
  const note = limit && limit.quantity !== 'failureRate' ? ` '${limit.quantity}' only sets a limit.` : '';
  return {
    code: 'missing-growth',
    message: `${quoted(nameOf(node))} needs a growth model, such as 'growth exponential(rate: 10, halfLife: 2)', or a constant rate, such as 'failureRate = 0.1'.${note}`,
    span: nameSpanOf(node),
    fixes: limit && asConstantRate(limit),
  };
}

/** A limit on a source that has no rate is most likely a vendor's figure for that rate. */
function asConstantRate(limit: ast.Limit): QuickFix[] {
  if (limit.quantity === 'failureRate')
    return [{ title: "Make its rate constant, with '='", edits: [replacing(tokenOf(limit, 1), '=')] }];
  const [value, time] = [originOf(valueOf(limit)), originOf(limit.over ?? valueOf(limit))];
  if (limit.quantity === 'availability' || value.$type !== 'Literal' || time.$type !== 'Literal') return [];
  const share = inModelUnit(value.number, { dimension: 'number', unit: writtenUnit(value) }, null);
  const rate = (limit.over ? -Math.log(share) : 1) / time.number;
  if ((writtenDimension(time) ?? 'time') !== 'time' || !(rate >= 0 && rate < Infinity)) return [];
  return changeTo(limit, `failureRate = ${formatRate(rate, timeUnitOf(writtenUnit(time)), 6)}`);
}

export function* checkApplications({ outline }: Evaluator): Iterable<Problem> {
  for (const node of outline.applications) {
    if (node.members.some(({ $type }) => $type === 'Uses')) continue;
    const message = `${quoted(node.name)} uses no components. List them after 'uses'.`;
    yield { code: 'missing-uses', message, span: nameSpanOf(node) };
  }
}

/** Blames whichever are fewer: the applications with a frequency, or those without. */
export function* checkFrequencies({ outline: { applications } }: Evaluator): Iterable<Problem> {
  const given = applications.flatMap(({ members }) => ofType(members, 'Frequency').slice(0, 1));
  const lacking = applications.filter(({ members }) => !members.some(({ $type }) => $type === 'Frequency'));
  if (given.length === 0 || lacking.length === 0) return;

  const rule = 'Give every application a frequency, or none.';
  const fixes = [{ title: 'Remove every frequency', edits: given.map((node) => removing(node)) }];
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

const RELATION_RULES = {
  testTime:
    "A budget says how long testing may take at most, so write '<='. Only a component's or an interaction's time can have a minimum or be fixed.",
  failureRate: "A limit says how high the failure rate may be at most, so write '<='.",
  mtbf: "A limit says how long the MTBF must be at least, so write '>='.",
  reliability: "A limit says how high the reliability must be at least, so write '>='.",
  availability: "A limit says how high the availability must be at least, so write '>='.",
} as const;

export function* checkRelations({ outline }: Evaluator): Iterable<Problem> {
  for (const limit of outline.limits.filter(hasWrongRelation)) {
    const span = tokenOf(limit, 1);
    const fixes = changeTo(span, USUAL_RELATIONS[limit.quantity]);
    yield { code: 'wrong-relation', message: RELATION_RULES[limit.quantity], span, fixes };
  }
}

function hasWrongRelation(limit: ast.Limit): boolean {
  if (limit.relation === USUAL_RELATIONS[limit.quantity]) return false;
  if (!isInSource(limit)) return true;
  // In a source with no rate, what is wrong is that lack.
  const { members }: SourceNode = limit.$container;
  return (
    limit.quantity !== 'testTime' && members.some((line) => line.$type === 'Growth' || isConstantRate(line))
  );
}

export function* checkGoal({ outline }: Evaluator): Iterable<Problem> {
  const { file, sources, limits } = outline;
  const last = file.statements.at(-1);
  if (!last || sources.length === 0) {
    yield {
      code: 'empty-model',
      message: `This model ${last ? 'has no components' : 'is empty'}. Start with a component, such as 'component server { growth exponential(rate: 10, halfLife: 2) }'.`,
      span: last ? tokenOf(file.statements[0], 0) : { offset: 0, end: 0 },
    };
    return;
  }
  if (outline.goal) return;

  if (!outline.hasTargets) {
    const message =
      "There is nothing to plan for yet. Add a target, such as 'failureRate <= 1', or a budget, such as 'testTime <= 10'.";
    yield { code: 'missing-goal', message, span: tokenOf(last, 0) };
    return;
  }
  yield {
    code: 'missing-goal',
    message:
      "This model has both targets and budgets, so say what to aim for: 'minimize testTime' or 'minimize failureRate'.",
    span: spanOf(limits.findLast(({ quantity }) => quantity === 'testTime') ?? last),
    fixes: ['minimize testTime', 'minimize failureRate'].map((goal) => ({
      title: `Add '${goal}'`,
      edits: [appending(file, goal)],
    })),
  };
}
