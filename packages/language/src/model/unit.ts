import { timeUnitNamed, type TimeUnit } from '@rat/core';
import type { FitOption, Literal } from '../generated/ast.js';
import { ofType } from '../syntax/parts.js';
import { spanOf } from '../syntax/span.js';
import { writtenTimeUnit } from './literals.js';
import type { Outline } from './outline.js';

interface UnitMention {
  readonly node: Literal | FitOption;
  readonly unit: TimeUnit;
}

/** The unit of the results: the `unit` line's, or else the first that the file names. */
export function modelUnit(outline: Outline): TimeUnit | null {
  return declaredUnit(outline) ?? unitMentions(outline).at(0)?.unit ?? null;
}

export function declaredUnit({ file }: Outline): TimeUnit | undefined {
  return timeUnitNamed(ofType(file.statements, 'Unit').at(0)?.unit ?? '');
}

/** In the file's order. */
export function unitMentions({ file, slots, calls }: Outline): UnitMention[] {
  const values = [
    ...slots.map(({ value }) => value),
    ...ofType(file.statements, 'Param').map(({ value }) => value),
    ...ofType(file.statements, 'Sweep').flatMap(({ from, to }) => [from, to]),
  ];
  const mentions: UnitMention[] = [];
  for (const node of ofType(values, 'Literal')) {
    const unit = writtenTimeUnit(node);
    if (unit) mentions.push({ node, unit });
  }
  for (const node of ofType(calls, 'FitCall').flatMap(({ options }) => options)) {
    const unit = node.name === 'unit' && timeUnitNamed(node.text ?? '');
    if (unit) mentions.push({ node, unit });
  }
  return mentions.sort((a, b) => spanOf(a.node).offset - spanOf(b.node).offset);
}
