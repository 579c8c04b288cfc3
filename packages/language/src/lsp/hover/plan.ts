/** Hovers on the plan and on the failure data behind it. The presenter words the figures; this lays them out. */
import { listed } from '@rat/core';
import type { ExportAccount } from '@rat/fitting';
import {
  applicationFacts,
  caveatOf,
  dataSetFacts,
  exportFacts,
  filterFacts,
  limitFacts,
  planFacts,
  sourceFacts,
  teamFacts,
} from '@rat/presenter';
import * as ast from '../../generated/ast.js';
import { callOf } from '../../model/lower.js';
import { isConstantRate, type SourceNode } from '../../model/outline.js';
import { closureOf, ownerOf } from '../../services/imports.js';
import { docCommentOf, ofType, syntaxOf, type Named } from '../../syntax/parts.js';
import { shortened } from '../../syntax/wording.js';
import { formsMatching } from '../calls.js';
import type { Results } from '../environment.js';
import type { Block } from '../markup.js';
import { DECLARATIONS, namesOf, textOf, titleOf } from '../tokens.js';

const MOST_NAMES = 8;

export function heading(node: Named | ast.Interaction): Block[] {
  const doc = docCommentOf(node);
  return [{ title: `${DECLARATIONS[node.$type].word} ${titleOf(node)}` }, ...(doc ? [{ text: doc }] : [])];
}

export function describeDeclaration(
  node: Exclude<Named, ast.Param> | ast.Interaction,
  results: Results | undefined,
): Block[] {
  switch (node.$type) {
    case 'Component':
    case 'Interaction':
      return [...heading(node), ...describeSource(node, results)];
    case 'Application':
      return [...heading(node), ...describeApplication(node, results), ...caveat(results)];
    case 'Team':
      return [...heading(node), ...describeTeam(node, results), ...caveat(results)];
    case 'Data':
      return [...heading(node), ...describeData(node, results)];
    case 'GrowthModel': {
      const users = statementsAround(node)
        .filter((statement) => ast.isComponent(statement) || ast.isInteraction(statement))
        .filter((source) => node.call && growthCallOf(source) === node.call);
      return [...heading(node), ...curve(node.call, results), usedBy(users, 'Nothing uses it.')];
    }
  }
}

/** The plan first, then the curve that it rests on. */
function describeSource(node: SourceNode, results: Results | undefined): Block[] {
  const index = results?.nodes.sources.indexOf(node) ?? -1;
  const constant = node.members.find(isConstantRate);
  const users = ofType(statementsAround(node), 'Application').filter(({ members }) => {
    const used = ofType(members, 'Uses').flatMap(({ components }) => components);
    return namesOf(node).every((name) => used.some(({ $refText }) => $refText === name));
  });
  return [
    ...(results?.figures && index >= 0 ? [{ list: sourceFacts(results.figures, index) }] : []),
    ...caveat(results),
    ...(constant ? [{ code: textOf(constant) }] : curve(growthCallOf(node), results)),
    usedBy(users, 'No application uses it.'),
  ];
}

function describeApplication(node: ast.Application, results: Results | undefined): Block[] {
  const index = results?.nodes.applications.indexOf(node) ?? -1;
  if (!results?.figures || index < 0) return [];
  const { facts, contributors } = applicationFacts(results.figures, index);
  return [
    { list: facts },
    ...(contributors.length > 0 ? [{ text: 'Largest contributors:' }, { list: contributors }] : []),
  ];
}

function describeTeam(node: ast.Team, results: Results | undefined): Block[] {
  const index = results?.nodes.all('Team').indexOf(node) ?? -1;
  return results?.figures && index >= 0 ? [{ list: teamFacts(results.figures, index) }] : [];
}

export function describeLimit(node: ast.Limit | ast.Deadline, results: Results | undefined): Block[] {
  const index = results?.nodes.limitsAndDeadline.indexOf(node) ?? -1;
  if (!results?.figures || index < 0) return caveat(results);
  const { title, facts } = limitFacts(results.figures, index);
  return [{ title }, { list: facts }, ...caveat(results)];
}

export function describePlan(results: Results | undefined): Block[] {
  return [
    ...(results?.figures ? [{ title: 'The plan' }, { list: planFacts(results.figures) }] : []),
    ...caveat(results),
  ];
}

/** A call as it is written, and the formula or the forecast that it stands for. */
function curve(call: ast.Call | undefined, results: Results | undefined): Block[] {
  if (!call) return [];
  if (call.$type === 'FitCall') return [{ code: textOf(call) }, ...describeFit(call, results)];
  const formula = formsMatching(
    call.family,
    call.arguments.map(({ name }) => name),
  ).at(0)?.formula;
  return [{ code: textOf(call) }, ...(formula ? [{ text: formula }] : [])];
}

/** A user that is still without its name is left out. */
function usedBy(users: readonly (Named | ast.Interaction)[], none: string): Block {
  const names = users.map(titleOf).filter(Boolean).map(shortened);
  return { text: names.length > 0 ? `Used by ${listed(names, 'and', MOST_NAMES)}.` : none };
}

/** Why a valid model has no plan, or that its plan is not proven best. */
function caveat(results: Results | undefined): Block[] {
  const text = results && caveatOf(results.analysis);
  return text ? [{ text }] : [];
}

/** Those of the whole model that the node is part of. */
function statementsAround(node: ast.Statement): readonly ast.Statement[] {
  return closureOf(ownerOf(syntaxOf(node).file)).statements;
}

/** The call that gives a source its curve, through a named growth model if need be. */
function growthCallOf({ members }: SourceNode): ast.Call | undefined {
  const growth = ofType(members, 'Growth').at(0);
  return growth && callOf(growth);
}

export function describeFit(call: ast.FitCall, results: Results | undefined): Block[] {
  const index = results?.nodes.sources.findIndex((source) => growthCallOf(source) === call) ?? -1;
  const origin = results?.analysis.model?.sources[index]?.fit;
  const data = origin && results?.analysis.fits[origin.dataSet];
  if (!data) return [];
  const { title, facts, notes } = dataSetFacts(data);
  return [{ text: title }, { list: facts }, ...notes.map((text) => ({ text }))];
}

function describeData(node: ast.Data, results: Results | undefined): Block[] {
  const account = accountOf(node, results);
  return account ? [{ list: exportFacts(account) }] : [];
}

export function describeDataLine(line: ast.DataMember, results: Results | undefined): Block[] {
  const data = line.$container;
  const account = accountOf(data, results);
  if (!account) return [];
  if (line.$type !== 'DataFilter') return describeData(data, results);
  const index = ofType(data.members, 'DataFilter')
    .filter(({ kind }) => kind === line.kind)
    .indexOf(line);
  const filter = account[line.kind].at(index);
  const values = line.values.map(({ text }) => text);
  return filter ? [{ list: filterFacts(filter, values) }] : [];
}

function accountOf(node: ast.Data, results: Results | undefined): ExportAccount | undefined {
  return results?.analysis.exports?.find(({ name }) => name === node.name)?.account;
}
