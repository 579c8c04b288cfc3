import {
  isFamilyName,
  type Application,
  type Declaration,
  type Growth,
  type Limit,
  type Model,
  type Scope,
  type Source,
} from '@rat/core';
import type { AstNode } from 'langium';
import type * as ast from '../generated/ast.js';
import { nameOf, ofType, resolved } from '../syntax/parts.js';
import { spanOf } from '../syntax/span.js';
import { goalOf } from './goal.js';
import type { Numbers } from './numbers.js';
import { isConstantRate, type Outline, type SourceNode } from './outline.js';

export type Curves = ReadonlyMap<ast.FitCall, Pick<Source, 'growth' | 'fit'>>;

/** Turns a checked file into a Model. What no param can change is worked out once. */
export class Lowering {
  private readonly indexes = new Map<AstNode, number>();
  private readonly uses: readonly (readonly number[])[];

  constructor(private readonly outline: Outline) {
    for (const nodes of [outline.sources, outline.applications])
      nodes.forEach((node, i) => this.indexes.set(node, i));
    this.uses = outline.applications.map(({ members }) => {
      const references = ofType(members, 'Uses').flatMap(({ components }) => components);
      return [...new Set(references.map((reference) => this.indexOf(resolved(reference))))];
    });
  }

  modelAt(numbers: Numbers, fitted: Curves): Model {
    const { file, sources, applications, limits } = this.outline;
    const title = ofType(file.statements, 'Title').at(0);
    const confidence = ofType(file.statements, 'Confidence').at(0);
    return {
      ...(title && { title: title.text }),
      unit: numbers.unit,
      goal: goalOf(this.outline) ?? 'testTime',
      sources: sources.map((node) => this.source(node, numbers, fitted)),
      applications: applications.map((node, index) => this.application(node, this.uses[index], numbers)),
      limits: limits.map((node) => this.limit(node, numbers)),
      ...(confidence && { confidence: numbers.of(confidence.value) }),
    };
  }

  private source(node: SourceNode, numbers: Numbers, fitted: Curves): Source {
    const { name, line, doc } = declarationOf(this.outline, node, nameOf(node));
    // Built by assignment: spreading is several times slower, and there may be 100,000 of these.
    const source: Mutable<Source> = { name, line, growth: 0, coverage: 0, cost: 1, weight: 1 };
    if (doc !== undefined) source.doc = doc;
    if (node.$type === 'Interaction') {
      source.between = [this.indexOf(resolved(node.first)), this.indexOf(resolved(node.second))];
    }
    for (const member of node.members) {
      if (member.$type === 'Setting') source[member.kind] = numbers.of(member.value);
      else if (isConstantRate(member)) source.growth = numbers.of(member.value);
      else if (member.$type === 'Growth') {
        const call = callOf(member);
        if (call?.$type === 'FitCall') Object.assign(source, fitted.get(call));
        else if (call) source.growth = growthOf(call, numbers);
      }
    }
    return source;
  }

  private application(node: ast.Application, uses: readonly number[], numbers: Numbers): Application {
    const frequency = ofType(node.members, 'Frequency').at(0);
    return {
      ...declarationOf(this.outline, node, node.name),
      uses,
      ...(frequency && { frequency: numbers.of(frequency.value) }),
    };
  }

  private limit(node: ast.Limit, numbers: Numbers): Limit {
    const isTime = node.quantity === 'testTime';
    const over = node.over && numbers.of(node.over);
    return {
      line: this.outline.source.lineOf(spanOf(node)),
      scope: this.scopeOf(node),
      quantity: isTime ? 'testTime' : 'failureRate',
      relation: isTime ? node.relation : '<=',
      bound: boundOf(node, numbers.of(node.value), numbers),
      ...(node.quantity === 'mtbf' && { form: { kind: 'mtbf' } }),
      ...(over !== undefined && { form: { kind: 'reliability', over } }),
    };
  }

  private scopeOf({ $container: owner }: ast.Limit): Scope {
    if (owner.$type === 'ModelFile') return { kind: 'system' };
    return { kind: owner.$type === 'Application' ? 'application' : 'source', index: this.indexOf(owner) };
  }

  private indexOf(node: AstNode): number {
    return this.indexes.get(node) ?? -1;
  }
}

type Mutable<T> = { -readonly [Key in keyof T]: T[Key] };

export function declarationOf({ source, docs }: Outline, node: AstNode, name: string): Declaration {
  const span = spanOf(node);
  const [line, doc] = [source.lineOf(span), docs.get(span.offset)];
  return doc === undefined ? { name, line } : { name, line, doc };
}

export function callOf({ call, model }: ast.Growth): ast.Call | undefined {
  return call ?? model?.ref?.call;
}

export function growthOf({ family, arguments: given }: ast.FamilyCall, numbers: Numbers): Growth {
  if (!isFamilyName(family)) throw new Error(`${family} was lowered before it was checked.`);
  const parameters: Record<string, number> = {};
  let elapsed = 0;
  for (const { name, value } of given) {
    if (name === 'elapsed') elapsed = numbers.of(value);
    else parameters[name] = numbers.of(value);
  }
  return { family, parameters, elapsed };
}

/** The bound on a time or a rate that a limit sets, where its value comes to `value`. */
export function boundOf({ quantity, over }: ast.Limit, value: number, numbers: Numbers): number {
  if (over) return Math.abs(Math.log(value)) / numbers.of(over);
  return quantity === 'mtbf' ? 1 / value : value;
}

/** The inverse of `boundOf`. */
export function valueFor({ quantity, over }: ast.Limit, bound: number, numbers: Numbers): number {
  if (over) return Math.exp(-bound * numbers.of(over));
  return quantity === 'mtbf' ? 1 / bound : bound;
}
