import { isGrowth, type Call } from '../generated/ast.js';
import { callOf } from '../model/lower.js';
import type { SourceNode } from '../model/outline.js';

/** The call that gives a source its curve, through a named growth model if need be. */
export function growthCallOf({ members }: SourceNode): Call | undefined {
  const growth = members.find(isGrowth);
  return growth && callOf(growth);
}

/** The names that a source stands for: its own, or an interaction's two, as far as they are typed. */
export function componentsOf(source: SourceNode): string[] {
  const names =
    source.$type === 'Component' ? [source.name] : [source.first?.$refText, source.second?.$refText];
  return names.filter(Boolean);
}

export function sourceName(source: SourceNode): string {
  return componentsOf(source).join(' × ');
}
