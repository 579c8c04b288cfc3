import type { Quantity } from '@rat/core';
import { ofType } from '../syntax/parts.js';
import { isInSource, type Outline } from './outline.js';

/** What `minimize` says, or else the only reading there is. */
export function goalOf(outline: Outline): Quantity | undefined {
  const written = ofType(outline.file.statements, 'Goal').at(0);
  if (written) return written.quantity;
  const caps = outline.limits.filter(
    ({ quantity, relation }) => quantity === 'testTime' && relation !== '>=',
  );
  // Next to rate limits, a source's own cap is a side condition and not a budget.
  if (hasTargets(outline)) return caps.every(isInSource) ? 'testTime' : undefined;
  return caps.length > 0 ? 'failureRate' : undefined;
}

export function hasTargets({ limits }: Outline): boolean {
  return limits.some(({ quantity }) => quantity !== 'testTime');
}
