import { convert, formatTime, timeUnitNamed, type TimeUnit } from '@rat/core';
import { AstUtils, type AstNode, type LangiumDocument, type LeafCstNode } from 'langium';
import type { HoverProvider } from 'langium/lsp';
import type { Hover, HoverParams } from 'vscode-languageserver';
import * as ast from '../../generated/ast.js';
import { isConstantRate } from '../../model/outline.js';
import type { Named } from '../../syntax/parts.js';
import type { Place } from '../../syntax/places.js';
import { argumentOf, calleeDocs } from '../calls.js';
import { resultsOf, type RatLspServices, type Results } from '../environment.js';
import { keywordAt, placeInside } from '../keywords.js';
import { markupKindFor, render, type Block } from '../markup.js';
import { readAs, tokenAt } from '../tokens.js';
import { describeDataLine, describeDeclaration, describeFit, describeLimit, describePlan } from './plan.js';
import { computedAround, describeComputed, describeParam } from './values.js';

type Describe = (results: Results | undefined) => Block[];

/** What the analysis says of the thing under the cursor, then what the word there means. */
export class RatHoverProvider implements HoverProvider {
  constructor(private readonly services: RatLspServices) {}

  async getHoverContent(document: LangiumDocument, { position }: HoverParams): Promise<Hover | undefined> {
    const token = tokenAt(document, position);
    if (!token) return undefined;
    const { references, shared } = this.services;
    const named = references.References.findDeclarations(token).at(0) as Named | undefined;
    const computed = computedAround(token.astNode);
    const describers = [
      named ? this.describerOf(named, document) : describerAround(token),
      computed && ((results) => describeComputed(computed, results)),
    ] satisfies (Describe | undefined)[];

    // Only a hover with figures waits for the analysis.
    const results = describers.some(Boolean) ? await resultsOf(this.services, document, 'hover') : undefined;
    const [subject = [], value = []] = describers.map((describe) => describe?.(results));
    const blocks = named ? [...subject, ...value] : [...value, ...subject, ...wordDocs(token)];
    const markup = markupKindFor(shared.editor.Client.capabilities.textDocument?.hover?.contentFormat);
    return blocks.length > 0 ? { contents: render(blocks, markup), range: token.range } : undefined;
  }

  private describerOf(node: Named, { uri }: LangiumDocument): Describe {
    if (node.$type !== 'Param') return (results) => describeDeclaration(node, results);
    const uses = this.services.references.References.findReferences(node, {}).toArray();
    return (results) => describeParam(node, uses, uri, results);
  }
}

/** What has no name of its own is described on its keyword; a limit, a fit and a line of data, on their values too. */
function describerAround({ astNode: node, text }: LeafCstNode): Describe | undefined {
  if (ast.isInteraction(node))
    return text === 'interaction' ? (results) => describeDeclaration(node, results) : undefined;
  const subject = subjectOf(node);
  if ((ast.isLimit(subject) && !isConstantRate(subject)) || ast.isDeadline(subject))
    return (results) => describeLimit(subject, results);
  if (ast.isFitCall(subject)) return (results) => describeFit(subject, results);
  if (ast.isDataMember(subject)) return (results) => describeDataLine(subject, results);
  return ast.isGoal(subject) || ast.isConfidence(subject) || ast.isStart(subject) ? describePlan : undefined;
}

function subjectOf(node: AstNode): AstNode {
  const isPart = ast.isValue(node) || ast.isText(node) || (ast.isFitOption(node) && node.name === 'data');
  return isPart ? subjectOf(node.$container) : node;
}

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
function wordDocs(token: LeafCstNode): Block[] {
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
