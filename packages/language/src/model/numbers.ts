import type { TimeUnit } from '@rat/core';
import type { Literal, Value } from '../generated/ast.js';
import { inModelUnit, literalOf } from './literals.js';

/** The numbers in force: those written, but for the params that are overridden. */
export class Numbers {
  constructor(
    readonly unit: TimeUnit | null,
    private readonly overrides: ReadonlyMap<Literal, number> = new Map(),
  ) {}

  /** In the literal's own unit. */
  own(literal: Literal): number {
    return this.overrides.get(literal) ?? literal.number;
  }

  /** In the model's unit. */
  of(value: Value): number {
    const literal = literalOf(value);
    return inModelUnit(this.own(literal), literal, this.unit);
  }
}
