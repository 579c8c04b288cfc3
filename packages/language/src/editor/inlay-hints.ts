import {
  formatChance,
  formatRate,
  formatTime,
  IDLE_REASONS,
  priceInWords,
  type Model,
  type Plan,
} from '@rat/core';
import type { AstNode } from 'langium';
import type { InlayHint, Range } from 'vscode-languageserver';
import type { Analysis } from '../analysis.js';
import { figuresOf } from './figures.js';
import { extentOf, type Snapshot } from './snapshot.js';

type Wording = Pick<InlayHint, 'label' | 'tooltip'>;

/** Each testable source's planned time, and a mark after each binding limit. */
export function inlayHints(snapshot: Snapshot, analysis: Analysis, range: Range): InlayHint[] {
  const figures = figuresOf(snapshot, analysis);
  if (!figures?.plan) return [];
  const { model, plan, nodes } = figures;
  const [from, to] = [snapshot.offsetAt(range.start), snapshot.offsetAt(range.end)];

  const hint = (end: number, wording: () => Wording | undefined): InlayHint[] => {
    const said = from <= end && end <= to ? wording() : undefined;
    return said ? [{ ...said, position: snapshot.rangeOf({ offset: end, end }).end, paddingLeft: true }] : [];
  };
  return [
    ...nodes.sources.flatMap((node, index) =>
      hint(endOfHeading(snapshot, node), () => timeHint(model, plan, index)),
    ),
    ...nodes.limits.flatMap((node, index) => hint(extentOf(node).end, () => limitHint(model, plan, index))),
  ];
}

/** After the last brace on the line that opens the body, where a hint that comes and goes moves no text. */
function endOfHeading(snapshot: Snapshot, node: AstNode): number {
  const extent = extentOf(node);
  const brace = snapshot.tokensOf(node).find(({ image }) => image === '{') ?? extent;
  return /[\r\n]/.test(snapshot.text.slice(brace.end, extent.end)) ? brace.end : extent.end;
}

function timeHint({ unit }: Model, plan: Plan, index: number): Wording | undefined {
  const { testTime, initialRate, failureRate, idle } = plan.sources[index];
  if (idle === 'constant') return undefined;
  if (idle) return { label: 'no testing', tooltip: IDLE_REASONS[idle] };
  return {
    label: `test for ${formatTime(testTime, unit, 3)}`,
    tooltip: `Its failure rate falls from ${formatRate(initialRate, unit)} to ${formatRate(failureRate, unit)}.`,
  };
}

function limitHint(model: Model, plan: Plan, index: number): Wording | undefined {
  const { binding, price, chance } = plan.limits[index];
  if (!binding) return undefined;
  return {
    label: chance === undefined ? 'binding' : `binding, ${formatChance(chance)} likely to hold`,
    tooltip: price > 0 ? priceInWords(model, model.limits[index], price, plan.objective.value) : undefined,
  };
}
