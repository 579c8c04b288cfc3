import type { Study } from '@rat/core';
import type { Result } from '../library.js';

export type Status = Result['status'];

export const EXIT_CODES = { optimal: 0, infeasible: 1, unbounded: 1, invalid: 2, stopped: 3 } as const;

/** What shells report for a program ended by Ctrl-C. */
export const INTERRUPTED = 130;

export function statusOf({ outcome }: Study): Status {
  if (!outcome) return 'invalid';
  return outcome.status === 'unconfident' ? 'infeasible' : outcome.status;
}

const BY_GRAVITY: readonly Status[] = ['invalid', 'infeasible', 'unbounded', 'stopped'];

export function gravest(statuses: readonly Status[]): Status {
  return BY_GRAVITY.find((status) => statuses.includes(status)) ?? 'optimal';
}
