/** Hovers on failure data: what a fit forecasts, and what each line of a declaration does to the rows. */
import { dataSetFacts } from '@rat/presenter';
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

export function describeData(_node: ast.Data, _results: Results | undefined): Block[] {
  return [];
}

export function describeDataLine(line: ast.DataMember, results: Results | undefined): Block[] {
  return describeData(line.$container, results);
}
