import { sourcesByApplication, type Model } from '@rat/core';
import type { AstNode } from 'langium';
import type { Mend, Problem } from '../diagnostics/problem.js';
import { quoted } from '../diagnostics/wording.js';
import { hasTargets } from '../model/goal.js';
import type { Outline } from '../model/outline.js';
import { documentedSpanOf, nameOf, nameSpanOf, ofType } from '../syntax/parts.js';
import { replacing, spanOf } from '../syntax/span.js';
import { KINDS } from './names.js';

/** With no applications at all, the system is simply the sum of its sources. */
export function* checkUnusedSources(outline: Outline, model: Model): Iterable<Problem> {
  if (model.applications.length === 0) return;
  const isUsed = new Uint8Array(model.sources.length);
  for (const members of sourcesByApplication(model)) for (const source of members) isUsed[source] = 1;
  const interacting = new Set(model.sources.flatMap(({ between }) => between ?? []));

  for (const [index, node] of outline.sources.entries()) {
    if (isUsed[index]) continue;
    const place = { span: nameSpanOf(node), fixes: interacting.has(index) ? [] : [removal(node, outline)] };
    if (node.$type === 'Component') {
      yield { code: 'unused-component', message: `No application uses ${quoted(node.name)}.`, ...place };
    } else {
      const message = `No application uses both ${quoted(node.first.$refText)} and ${quoted(node.second.$refText)}, so none contains this interaction.`;
      yield { code: 'unused-interaction', message, ...place };
    }
  }
}

export function* checkUnusedDefinitions(outline: Outline): Iterable<Problem> {
  const mentions = outline.references.filter(({ holder }) => holder.$type !== 'Uses');
  const mentioned = new Set(mentions.map(({ ref }) => ref));
  const used = new Set(mentions.filter(({ holder }) => holder.$type !== 'Sweep').map(({ ref }) => ref));
  for (const node of outline.file.statements) {
    if ((node.$type !== 'Param' && node.$type !== 'GrowthModel') || used.has(node)) continue;
    yield {
      code: node.$type === 'Param' ? 'unused-param' : 'unused-growth',
      message: `Nothing uses the ${KINDS[node.$type]} ${quoted(node.name)}${mentioned.has(node) ? ', so its sweep changes nothing' : ''}.`,
      span: nameSpanOf(node),
      fixes: mentioned.has(node) ? [] : [removal(node, outline)],
    };
  }
}

export function* checkRepeatedUses({ applications, source }: Outline, model: Model): Iterable<Problem> {
  for (const [index, { name, members }] of applications.entries()) {
    const lists = ofType(members, 'Uses');
    if (
      lists.reduce((sum, list) => sum + list.components.length, 0) === model.applications[index].uses.length
    )
      continue;
    const seen = new Set<string>();
    for (const list of lists) {
      const spans = list.components.map(spanOf);
      for (const [i, { $refText }] of list.components.entries()) {
        if (seen.size < seen.add($refText).size) continue;
        const withComma =
          i > 0
            ? { offset: spans[i - 1].end, end: spans[i].end }
            : { offset: spans[0].offset, end: spans.at(1)?.offset ?? 0 };
        const edit = spans.length === 1 ? source.removal(spanOf(list)) : replacing(withComma, '');
        const message = `${quoted(name)} already uses ${quoted($refText)}; it counts once.`;
        yield {
          code: 'repeated-use',
          message,
          span: spans[i],
          fixes: [{ title: 'Remove this one', edits: [edit] }],
        };
      }
    }
  }
}

export function* checkRepeatedInteractions({ sources }: Outline, model: Model): Iterable<Problem> {
  const lines = new Map<string, number>();
  for (const [index, { between, line }] of model.sources.entries()) {
    if (!between) continue;
    const pair = between.toSorted().join();
    const first = lines.get(pair);
    lines.set(pair, first ?? line);
    if (first === undefined) continue;
    const message = `${quoted(nameOf(sources[index]))} is already declared on line ${first}. Both count, and their rates add up.`;
    yield { code: 'repeated-interaction', message, span: nameSpanOf(sources[index]) };
  }
}

export function* checkPointlessAims(outline: Outline, model: Model): Iterable<Problem> {
  const [goal] = ofType(outline.file.statements, 'Goal');
  if (model.goal === 'testTime' && !hasTargets(outline)) {
    const message = "No limit on a failure rate calls for any testing. Add one, such as 'failureRate <= 1'.";
    yield { code: 'no-target', message, span: spanOf(goal) };
  }
  const confidence = ofType(outline.file.statements, 'Confidence').at(0);
  const hasFits = model.sources.some(({ fit }) => fit);
  if (confidence && !(hasFits && hasTargets(outline))) {
    const reason = hasFits
      ? 'it applies to limits on failure rates, and there are none'
      : "no curve comes from 'fit', and curves given by hand count as exact";
    const message = `'confidence' has no effect here: ${reason}.`;
    yield {
      code: 'needless-confidence',
      message,
      span: spanOf(confidence),
      fixes: [removal(confidence, outline)],
    };
  }
}

/** Its doc comment goes too, or it would pass to the next declaration. */
function removal(node: AstNode, { source }: Outline): Mend {
  return { title: 'Remove it', edits: [source.removal(documentedSpanOf(node))] };
}
