import {
  isFamilyName,
  type Application,
  type EstimatedRange,
  type Growth,
  type Limit,
  type Model,
  type Scope,
  type Source,
} from '@rat/core';
import type { AstNode, Reference } from 'langium';
import type * as ast from '../generated/ast.js';
import { nameOf, ofType, resolved } from '../syntax/parts.js';
import { calendarOf, deadlineLimit } from './calendar.js';
import { wholeIfClose, type Evaluator } from './evaluator.js';
import { endsOf } from './expressions.js';
import { isConstantRate, type Outline, type SourceNode } from './outline.js';

export type Curves = ReadonlyMap<ast.FitCall, Pick<Source, 'growth' | 'fit'>>;

type Mutable<T> = { -readonly [Key in keyof T]: T[Key] };

/** Turns a checked file into a Model. What no param can change is worked out once. */
export class Lowering {
  private readonly indexes = new Map<AstNode, number>();
  private readonly rangeIds = new Map<AstNode, number>();
  private readonly uses: readonly (readonly number[])[];

  constructor(private readonly outline: Outline) {
    for (const nodes of [outline.sources, outline.applications])
      nodes.forEach((node, i) => this.indexes.set(node, i));
    for (const { value } of outline.slots) {
      if (value.$containerProperty === 'low') this.rangeIds.set(value.$container, this.rangeIds.size);
    }
    this.uses = outline.applications.map(({ members }) =>
      this.indexesOf(ofType(members, 'Uses').flatMap(({ components }) => components)),
    );
  }

  modelAt(values: Evaluator, fitted: Curves): Model {
    const { outline } = this;
    const title = ofType(outline.file.statements, 'Title').at(0);
    const confidence = outline.first('Confidence');
    const calendar = calendarOf(values, (components) => this.indexesOf(components));
    return {
      ...(title && { title: title.text }),
      unit: values.unit,
      goal: outline.goal ?? 'testTime',
      sources: outline.sources.map((node) => this.source(node, values, fitted)),
      applications: outline.applications.map((node, i) => this.application(node, this.uses[i], values)),
      limits: outline.limitsAndDeadline.map((node) =>
        node.$type === 'Limit' ? this.limit(node, values) : deadlineLimit(node, values),
      ),
      ...(confidence && { confidence: values.of(confidence.value) }),
      ...(calendar && { calendar }),
    };
  }

  private source(node: SourceNode, values: Evaluator, fitted: Curves): Source {
    // Built by assignment: spreading is several times slower, and there may be 100,000 of these.
    const source: Mutable<Source> = Object.assign(this.outline.declarationOf(node, nameOf(node)), {
      growth: 0,
      coverage: 0,
      cost: 1,
      weight: 1,
    });
    if (node.$type === 'Interaction')
      source.between = [this.indexOf(resolved(node.first)), this.indexOf(resolved(node.second))];
    for (const { value } of this.outline.all('DefaultRecovery')) source.recovery = values.of(value);

    for (const member of node.members) {
      if (member.$type === 'Setting') source[member.kind] = values.of(member.value);
      else if (member.$type === 'Ready') source.ready = values.of(member.value);
      else if (member.$type === 'TesterLimit') source.testers = wholeIfClose(values.of(member.value));
      else if (member.$type === 'Growth') {
        const call = callOf(member);
        if (call?.$type === 'FitCall') Object.assign(source, fitted.get(call));
        else if (call) {
          source.growth = growthOf(call, values);
          this.addEstimate(source, call.arguments, values);
        }
      } else if (isConstantRate(member)) {
        source.growth = values.of(member.value);
        this.addEstimate(source, [{ name: 'failureRate', value: member.value }], values);
      }
    }
    return source;
  }

  private addEstimate(
    source: Mutable<Source>,
    inputs: readonly Pick<ast.Argument, 'name' | 'value'>[],
    values: Evaluator,
  ): void {
    if (this.rangeIds.size === 0) return;
    const ranges = inputs.flatMap(({ name: input, value }): EstimatedRange | [] => {
      const id = this.rangeIds.get(value);
      const [low, high] = endsOf(value).map((end) => values.of(end));
      return id === undefined ? [] : { input, low, high, id };
    });
    if (ranges.length > 0) source.estimate = { ranges };
  }

  private application(node: ast.Application, uses: readonly number[], values: Evaluator): Application {
    const frequency = ofType(node.members, 'Frequency').at(0);
    return {
      ...this.outline.declarationOf(node, node.name),
      uses,
      ...(frequency && { frequency: values.of(frequency.value) }),
    };
  }

  private limit(node: ast.Limit, values: Evaluator): Limit {
    const { quantity, relation, over } = node;
    const { amount, unit: ownUnit } = values.measure(valueOf(node));
    const unit = over ? values.measure(over).unit : ownUnit;
    return {
      ...this.outline.placeOf(node),
      scope: this.scopeOf(node),
      quantity: quantity === 'testTime' ? quantity : 'failureRate',
      relation: quantity === 'testTime' ? relation : '<=',
      bound: boundOf(node, amount, values),
      ...((quantity === 'mtbf' || quantity === 'availability') && { form: { kind: quantity } }),
      ...(over && { form: { kind: 'reliability', over: values.of(over) } }),
      ...(unit && unit !== '%' && unit !== 'date' && unit !== values.unit && { writtenUnit: unit }),
    };
  }

  private scopeOf({ $container: owner }: ast.Limit): Scope {
    if (owner.$type === 'ModelFile') return { kind: 'system' };
    return { kind: owner.$type === 'Application' ? 'application' : 'source', index: this.indexOf(owner) };
  }

  /** Each once. */
  private indexesOf(components: readonly Reference<ast.Component>[]): number[] {
    return [...new Set(components.map((reference) => this.indexOf(resolved(reference))))];
  }

  private indexOf(node: AstNode): number {
    return this.indexes.get(node) ?? -1;
  }
}

export function callOf({ call, model }: ast.Growth): ast.Call | undefined {
  return call ?? model?.ref?.call;
}

export function growthOf({ family, arguments: given }: ast.FamilyCall, values: Evaluator): Growth {
  if (!isFamilyName(family)) throw new Error(`${family} was lowered before it was checked.`);
  const parameters: Record<string, number> = {};
  let elapsed = 0;
  for (const { name, value } of given) {
    if (name === 'elapsed') elapsed = values.of(value);
    else if (name === 'halfLife') parameters.decay = Math.LN2 / values.of(value);
    else parameters[name] = values.of(value);
  }
  return { family, parameters, elapsed };
}

/** The value of a limit that is no constant rate, and so no range. */
export function valueOf({ value }: ast.Limit): ast.Value {
  return endsOf(value)[0];
}

/** The bound that a limit sets in the Model, where its value comes to `value`. */
export function boundOf({ quantity, over }: ast.Limit, value: number, values: Evaluator): number {
  if (over) return Math.abs(Math.log(value)) / values.of(over);
  if (quantity === 'availability') return (1 - value) / value;
  return quantity === 'mtbf' ? 1 / value : value;
}

/** The inverse of `boundOf`. */
export function valueFor({ quantity, over }: ast.Limit, bound: number, values: Evaluator): number {
  if (over) return Math.exp(-bound * values.of(over));
  if (quantity === 'availability') return 1 / (1 + bound);
  return quantity === 'mtbf' ? 1 / bound : bound;
}
