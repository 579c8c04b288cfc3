import type { AstNode } from 'langium';
import type { Hover, MarkupKind, Position } from 'vscode-languageserver';
import type { Analysis } from '../../analysis.js';
import * as ast from '../../generated/ast.js';
import { isConstantRate } from '../../model/outline.js';
import type { Named } from '../../services/symbols.js';
import type { Token } from '../../syntax/token.js';
import { figuresOf, type Figures } from '../figures.js';
import { render, type Block } from '../markup.js';
import { symbolAt } from '../occurrences.js';
import type { Snapshot } from '../snapshot.js';
import { describeApplication } from './application.js';
import { describeGrowthModel, describeParam } from './definitions.js';
import { describeFitCall } from './fit.js';
import { describeGoal } from './goal.js';
import { describeLimit } from './limit.js';
import { describeSource } from './source.js';
import { wordDocs } from './words.js';

interface HoverOptions {
  readonly markup: MarkupKind;
  /** Of the snapshot's own text. Asked for only where the hover has figures. */
  readonly analysis: () => Promise<Analysis | undefined>;
}

type Describe = (figures: Figures | undefined) => Block[];

/** What the plan says of the thing under the cursor, then what the word there means. */
export async function hover(
  snapshot: Snapshot,
  position: Position,
  options: HoverOptions,
): Promise<Hover | null> {
  const token = snapshot.tokenAt(position);
  if (!token) return null;
  const node = snapshot.nodeOf(token);
  const named = symbolAt(snapshot, position)?.target;
  const describe = named ? describerOf(snapshot, named) : describerAround(snapshot, node, token);

  const blocks = [
    ...(describe?.(figuresOf(snapshot, await options.analysis())) ?? []),
    ...(named ? [] : wordDocs(snapshot, token, node)),
  ];
  return blocks.length > 0
    ? { contents: render(blocks, options.markup), range: snapshot.rangeOf(token) }
    : null;
}

/** What has no name of its own is described on its keyword; a limit and a fit, on their values too. */
function describerAround(snapshot: Snapshot, node: AstNode, token: Token): Describe | undefined {
  const subject =
    ast.isLiteral(node) || (ast.isFitOption(node) && node.name === 'data') ? node.$container : node;
  if (ast.isLimit(subject) && !isConstantRate(subject)) return (figures) => describeLimit(subject, figures);
  if (ast.isFitCall(subject)) return (figures) => describeFitCall(subject, figures);
  if (ast.isGoal(subject) || ast.isConfidence(subject)) return describeGoal;
  if (ast.isInteraction(node) && token.image === 'interaction')
    return (figures) => describeSource(snapshot, node, figures);
  return undefined;
}

function describerOf(snapshot: Snapshot, node: Named): Describe {
  switch (node.$type) {
    case 'Component':
      return (figures) => describeSource(snapshot, node, figures);
    case 'Application':
      return (figures) => describeApplication(node, figures);
    case 'GrowthModel':
      return (figures) => describeGrowthModel(snapshot, node, figures);
    case 'Param':
      return (figures) => describeParam(snapshot, node, figures);
  }
}
