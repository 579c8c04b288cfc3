import { formatPercent, formatRate, formatTime, IDLE_REASONS, type Model, type Plan } from '@rat/core';
import { isApplication, isUses, type Application } from '../../generated/ast.js';
import { isConstantRate, type SourceNode } from '../../model/outline.js';
import type { Figures } from '../figures.js';
import type { Block } from '../markup.js';
import type { Snapshot } from '../snapshot.js';
import { componentsOf, growthCallOf, sourceName } from '../sources.js';
import { describeFitCall } from './fit.js';
import { caveat, curve, heading, usedBy } from './parts.js';

/** A component or an interaction: the plan first, then the curve that it rests on. */
export function describeSource(snapshot: Snapshot, node: SourceNode, figures: Figures | undefined): Block[] {
  const components = componentsOf(node);
  const users = snapshot.file.statements
    .filter(isApplication)
    .filter((application) => usesAll(application, components));
  const call = growthCallOf(node);
  const constant = node.members.find(isConstantRate);
  return [
    ...heading(`${node.$type.toLowerCase()} ${sourceName(node)}`, node),
    ...(figures?.plan ? [planned(figures.model, figures.plan, figures.nodes.sources.indexOf(node))] : []),
    ...(figures ? caveat(figures) : []),
    ...(constant ? [{ code: snapshot.textOf(constant) }] : curve(snapshot, call)),
    ...(call?.$type === 'FitCall' ? describeFitCall(call, figures) : []),
    usedBy(
      users.map(({ name }) => name),
      'No application uses it.',
    ),
  ];
}

function planned({ unit, sources }: Model, plan: Plan, index: number): Block {
  const { testTime, initialRate, failureRate, idle } = plan.sources[index];
  const { coverage } = sources[index];
  const rate = (value: number): string => formatRate(value, unit);
  const list = idle
    ? [`Testing: none. ${IDLE_REASONS[idle]}`, `Failure rate: ${rate(failureRate)}`]
    : [
        `Testing: ${formatTime(testTime, unit)}, ${formatPercent(testTime / plan.testTime, 2)} of the total`,
        `Failure rate: ${rate(initialRate)} now, ${rate(failureRate)} after testing`,
      ];
  if (coverage > 0)
    list.push(`After ${formatPercent(coverage)} coverage: ${rate(failureRate * (1 - coverage))}`);
  return { list };
}

function usesAll({ members }: Application, names: readonly string[]): boolean {
  const used = members.filter(isUses).flatMap(({ components }) => components);
  return names.every((name) => used.some(({ $refText }) => $refText === name));
}
