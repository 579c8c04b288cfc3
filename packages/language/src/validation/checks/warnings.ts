import { MultiMap, type AstNode } from 'langium';
import type { Application, Component } from '../../generated/ast.js';
import type { Evaluator } from '../../model/evaluator.js';
import { componentsOf } from '../../model/outline.js';
import { removing } from '../../model/places.js';
import { documentedSpanOf, nameOf, nameSpanOf, ofType, resolved } from '../../syntax/parts.js';
import { replacing, spanOf } from '../../syntax/span.js';
import { quoted } from '../../syntax/wording.js';
import type { Problem, QuickFix } from '../problem.js';
import { KINDS } from './names.js';

/** With no applications at all, the system is simply the sum of its sources. */
export function* checkUnusedSources({ outline }: Evaluator): Iterable<Problem> {
  if (outline.applications.length === 0) return;
  const users = new MultiMap<Component, Application>();
  for (const application of outline.applications)
    for (const component of componentsOf(application)) users.add(component, application);
  const named = new Set([
    ...outline.all('Interaction').flatMap(({ first, second }) => [first.ref, second.ref]),
    ...outline
      .all('Team')
      .flatMap(({ members }) =>
        ofType(members, 'Tests').flatMap(({ components }) => components.map(resolved)),
      ),
  ]);
  for (const node of outline.sources) {
    if (node.$type === 'Component') {
      if (users.has(node)) continue;
      const message = `No application uses ${quoted(node.name)}. List it after an application's 'uses', or remove it.`;
      yield {
        code: 'unused-component',
        message,
        span: nameSpanOf(node),
        fixes: named.has(node) ? [] : [removal(node)],
      };
      continue;
    }
    const usersOfFirst = new Set(users.get(resolved(node.first)));
    if (users.get(resolved(node.second)).some((user) => usersOfFirst.has(user))) continue;
    const message = `No application uses both ${quoted(node.first.$refText)} and ${quoted(node.second.$refText)}, so none contains this interaction.`;
    yield { code: 'unused-interaction', message, span: nameSpanOf(node), fixes: [removal(node)] };
  }
}

/** An imported file may well define more than this model needs. */
export function* checkUnusedDefinitions({ outline }: Evaluator): Iterable<Problem> {
  const definitions = [...outline.all('Param'), ...outline.all('GrowthModel')];
  if (definitions.length === 0) return;
  const swept = new Set<AstNode | undefined>(outline.all('Sweep').map(({ param }) => param.ref));
  const used = new Set<AstNode | undefined>(outline.paramUses.map(({ param }) => param.ref));
  for (const { members } of outline.sources)
    for (const { model } of ofType(members, 'Growth')) used.add(model?.ref);
  for (const node of definitions) {
    if (used.has(node) || (node.$container !== outline.file && !swept.has(node))) continue;
    yield {
      code: node.$type === 'Param' ? 'unused-param' : 'unused-growth',
      message: `Nothing uses the ${KINDS[node.$type]} ${quoted(node.name)}${swept.has(node) ? ', so its sweep changes nothing' : ''}.`,
      span: nameSpanOf(node),
      fixes: swept.has(node) ? [] : [removal(node)],
    };
  }
}

export function* checkRepeatedUses({ outline }: Evaluator): Iterable<Problem> {
  for (const { name, members } of outline.applications) {
    const seen = new Set<string>();
    for (const list of ofType(members, 'Uses')) {
      const { components } = list;
      for (const [i, reference] of components.entries()) {
        if (seen.size < seen.add(reference.$refText).size) continue;
        const span = spanOf(reference);
        const [offset, end] =
          i > 0
            ? [spanOf(components[i - 1]).end, span.end]
            : [span.offset, spanOf(components.at(1) ?? list).offset];
        const edit =
          components.length === 1 ? removing(list) : replacing({ offset, end, root: span.root }, '');
        const message = `${quoted(name)} already uses ${quoted(reference.$refText)}; it counts once.`;
        yield { code: 'repeated-use', message, span, fixes: [{ title: 'Remove this one', edits: [edit] }] };
      }
    }
  }
}

export function* checkRepeatedInteractions({ outline }: Evaluator): Iterable<Problem> {
  const firsts = new Map<string, AstNode>();
  for (const node of outline.all('Interaction')) {
    const pair = [node.first.$refText, node.second.$refText].sort().join('\n');
    const first = firsts.get(pair) ?? node;
    firsts.set(pair, first);
    if (first === node) continue;
    const message = `${quoted(nameOf(node))} is already declared on ${outline.lineName(first, node)}. Both count, and their rates add up.`;
    yield { code: 'repeated-interaction', message, span: nameSpanOf(node) };
  }
}

export function* checkPointlessAims({ outline }: Evaluator): Iterable<Problem> {
  const [goal, confidence] = [outline.first('Goal'), outline.first('Confidence')];
  if (goal && goal.quantity !== 'failureRate' && !outline.hasTargets) {
    const message = "No limit on a failure rate calls for any testing. Add one, such as 'failureRate <= 1'.";
    yield { code: 'no-target', message, span: spanOf(goal) };
  }
  if (!confidence) return;
  const isUncertain =
    outline.calls.some(({ $type }) => $type === 'FitCall') ||
    outline.slots.some(({ value }) => value.$container.$type === 'ValueRange');
  if (isUncertain && outline.hasTargets) return;
  const reason = isUncertain
    ? 'it applies to limits on failure rates, and there are none'
    : "no curve comes from 'fit', and curves given by hand count as exact unless they have ranges, such as 'halfLife: 1 week to 3 weeks'";
  const message = `'confidence' has no effect here: ${reason}.`;
  yield { code: 'needless-confidence', message, span: spanOf(confidence), fixes: [removal(confidence)] };
}

/** Its doc comment goes too, or it would pass to the next declaration. */
export function removal(node: AstNode): QuickFix {
  return { title: 'Remove it', edits: [removing(documentedSpanOf(node))] };
}
