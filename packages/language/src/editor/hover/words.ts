import { convert, formatTime, timeUnitNamed, type TimeUnit } from '@rat/core';
import { AstUtils, type AstNode } from 'langium';
import * as ast from '../../generated/ast.js';
import type { Token } from '../../syntax/token.js';
import { argumentOf, calleeDocs } from '../calls.js';
import { keywordAt, type Place } from '../keywords.js';
import type { Block } from '../markup.js';
import type { Snapshot } from '../snapshot.js';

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
export function wordDocs(snapshot: Snapshot, token: Token, node: AstNode): Block[] {
  if (token.tokenType.name === 'TIME_UNIT') return unitDocs(token.image);
  if (token.tokenType.name !== 'NAME') {
    const keyword = keywordAt(placeOf(node), token.tokenType.name);
    return keyword ? [{ title: token.tokenType.name }, { prose: keyword.doc }] : [];
  }

  if (ast.isFamilyCall(node)) return titled(node.family, calleeDocs(node.family));
  if (!ast.isArgument(node) && !ast.isFitOption(node)) return [];
  if (token !== snapshot.nameOf(node)) {
    return ast.isFitOption(node) && node.name === 'family' && node.text
      ? titled(node.text, calleeDocs(node.text))
      : [];
  }
  const argument = argumentOf(ast.isArgument(node) ? node.$container.family : 'fit', node.name);
  return argument ? [{ title: `${node.name}: ${argument.dimension ?? 'text'}` }, argument.doc] : [];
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
  return !body ? 'top' : ast.isApplication(body) ? 'application' : 'source';
}
