/** Hovers on failure data: what a fit forecasts, and what each line of a declaration does to the rows. */
import type { ExportAccount } from '@rat/fitting';
import { dataSetFacts, exportFacts, filterFacts } from '@rat/presenter';
import type * as ast from '../../generated/ast.js';
import { callOf } from '../../model/lower.js';
import type { SourceNode } from '../../model/outline.js';
import { ofType } from '../../syntax/parts.js';
import type { Block } from '../markup.js';
import type { Results } from '../results.js';

/** The call that gives a source its curve, through a named growth model if need be. */
export function growthCallOf({ members }: SourceNode): ast.Call | undefined {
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

export function describeData(node: ast.Data, results: Results | undefined): Block[] {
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
  return filter
    ? [
        {
          list: filterFacts(
            filter,
            line.values.map(({ text }) => text),
          ),
        },
      ]
    : [];
}

function accountOf(node: ast.Data, results: Results | undefined): ExportAccount | undefined {
  return results?.analysis.exports?.find(({ name }) => name === node.name)?.account;
}
