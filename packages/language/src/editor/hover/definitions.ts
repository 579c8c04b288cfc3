import { listed } from '@rat/core';
import { isComponent, isInteraction, type GrowthModel, type Param } from '../../generated/ast.js';
import type { Figures } from '../figures.js';
import type { Block } from '../markup.js';
import { occurrencesOf } from '../occurrences.js';
import type { Snapshot } from '../snapshot.js';
import { growthCallOf, sourceName } from '../sources.js';
import { describeFitCall } from './fit.js';
import { curve, heading, usedBy } from './parts.js';

const MOST_LINES = 8;

export function describeGrowthModel(
  snapshot: Snapshot,
  node: GrowthModel,
  figures: Figures | undefined,
): Block[] {
  const users = snapshot.file.statements
    .filter((statement) => isComponent(statement) || isInteraction(statement))
    .filter((source) => node.call && growthCallOf(source) === node.call)
    .map(sourceName);
  return [
    ...heading(`growth ${node.name}`, node),
    ...curve(snapshot, node.call),
    ...(node.call?.$type === 'FitCall' ? describeFitCall(node.call, figures) : []),
    usedBy(users, 'Nothing uses it.'),
  ];
}

export function describeParam(snapshot: Snapshot, node: Param, figures: Figures | undefined): Block[] {
  const uses = occurrencesOf(snapshot, node).filter(({ isDeclaration }) => !isDeclaration);
  const lines = [...new Set(uses.map(({ span }) => String(snapshot.rangeOf(span).start.line + 1)))];
  const where = `Used on line${lines.length > 1 ? 's' : ''} ${listed(lines, 'and', MOST_LINES)}`;
  const param = figures?.params.find(({ name }) => name === node.name);
  return [
    ...heading(`param ${node.name}`, node),
    ...(node.value ? [{ code: snapshot.textOf(node.value) }] : []),
    {
      text:
        lines.length === 0 ? 'Nothing uses it.' : param ? `${where}, as a ${param.dimension}.` : `${where}.`,
    },
  ];
}
