import { planOf, type Model, type Plan } from '@rat/core';
import type { Analysis } from '../analysis.js';
import {
  isApplication,
  isGrowth,
  type Call,
  isLimit,
  isModelFile,
  type Application,
  type Component,
  type Interaction,
  type Limit,
  type ModelFile,
} from '../generated/ast.js';

/** The nodes that a model's lists were made from, index for index. */
export interface ModelNodes {
  readonly sources: readonly (Component | Interaction)[];
  readonly applications: readonly Application[];
  readonly limits: readonly Limit[];
}

/** What the analysis of a valid text says, tied to that text's nodes. */
export interface Figures extends Analysis {
  readonly model: Model;
  readonly plan: Plan | undefined;
  readonly nodes: ModelNodes;
}

/** The analysis must be of the same text as the file. */
export function figuresOf({ statements }: ModelFile, analysis: Analysis | undefined): Figures | undefined {
  if (!analysis?.model) return undefined;
  const nodes = {
    sources: statements.filter((node) => node.$type === 'Component' || node.$type === 'Interaction'),
    applications: statements.filter(isApplication),
    limits: statements
      .flatMap<unknown>((node) => ('members' in node ? node.members : node))
      .filter(isLimit)
      .filter((limit) => !isConstantRate(limit)),
  };
  return { ...analysis, model: analysis.model, plan: planOf(analysis.outcome), nodes };
}

export function isConstantRate({ quantity, relation, $container }: Limit): boolean {
  return (
    quantity === 'failureRate' && relation === '=' && !isModelFile($container) && !isApplication($container)
  );
}

/** The call that gives a source its curve, through a named growth model if need be. */
export function callOf({ members }: Component | Interaction): Call | undefined {
  const growth = members.find(isGrowth);
  return growth?.call ?? growth?.model?.ref?.call;
}

/** The names that a source stands for: its own, or an interaction's two. */
export function componentsOf(source: Component | Interaction): string[] {
  return (
    source.$type === 'Component' ? [source.name] : [source.first?.$refText, source.second?.$refText]
  ).filter(Boolean);
}

export function sourceName(source: Component | Interaction): string {
  return componentsOf(source).join(' × ');
}
