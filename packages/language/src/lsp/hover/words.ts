import { convert, formatTime, timeUnitNamed, type TimeUnit } from '@rat/core';
import { AstUtils, type AstNode, type LeafCstNode } from 'langium';
import * as ast from '../../generated/ast.js';
import type { Place } from '../../syntax/places.js';
import { argumentOf, calleeDocs } from '../calls.js';
import { keywordAt, placeInside } from '../keywords.js';
import type { Block } from '../markup.js';
import { readAs } from '../tokens.js';

/** The unit in which each is best explained. */
const SMALLER_UNITS: Readonly<Partial<Record<TimeUnit, TimeUnit>>> = {
  minute: 'second',
  hour: 'minute',
  day: 'hour',
  week: 'day',
  month: 'day',
  year: 'day',
};

/** The docs of a keyword, family, argument or unit. */
export function wordDocs(token: LeafCstNode): Block[] {
  const [node, name] = [token.astNode, readAs(token)];
  const isFirst = token.offset === node.$cstNode?.offset;
  if (name === 'TIME_UNIT') return unitDocs(token.text);
  if (ast.isFamilyCall(node) && isFirst) return titled(node.family, calleeDocs(node.family));
  if ((ast.isArgument(node) || ast.isFitOption(node)) && isFirst) {
    const argument = argumentOf(ast.isArgument(node) ? node.$container.family : 'fit', node.name);
    return argument ? [{ title: `${node.name}: ${argument.dimension ?? 'text'}` }, argument.doc] : [];
  }
  if (ast.isFitOption(node) && node.name === 'family' && node.text)
    return titled(node.text, calleeDocs(node.text));
  const keyword = keywordAt(placeOf(node), name);
  return keyword ? [{ title: name }, { prose: keyword.doc }] : [];
}

function titled(title: string, blocks: Block[]): Block[] {
  return blocks.length > 0 ? [{ title }, ...blocks] : [];
}

function unitDocs(spelling: string): Block[] {
  const unit = timeUnitNamed(spelling);
  const smaller = unit && SMALLER_UNITS[unit];
  return smaller
    ? [{ text: `One ${unit} is ${formatTime(convert(1, 'time', unit, smaller), smaller)}.` }]
    : [];
}

function placeOf({ $container }: AstNode): Place {
  const body = AstUtils.getContainerOfType($container, (node) => 'members' in node);
  return body ? placeInside(body.$type.toLowerCase()) : 'file';
}
