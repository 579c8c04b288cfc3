import type { DeclarationPlace, SourceMap } from '../analysis.js';
import type { Application } from '../generated/ast.js';
import { nameSpanOf } from '../syntax/parts.js';
import { spanOf } from '../syntax/span.js';
import type { Outline, SourceNode } from './outline.js';

export function sourceMapOf({ source, sources, applications, limits }: Outline): SourceMap {
  const placeOf = (node: SourceNode | Application): DeclarationPlace => ({
    range: source.rangeOf(spanOf(node)),
    nameRange: source.rangeOf(nameSpanOf(node)),
  });
  return {
    sources: sources.map(placeOf),
    applications: applications.map(placeOf),
    limits: limits.map((limit) => source.rangeOf(spanOf(limit))),
  };
}
