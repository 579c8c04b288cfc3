import { ELAPSED, FAMILIES, type Argument, type Dimension } from '@rat/core';

/** What a value stands for, and so which values will do. All are finite, and above 0 unless they say otherwise. */
export interface Role extends Pick<Argument, 'mayBeZero' | 'below'> {
  /** As it begins a sentence. */
  readonly subject: string;
  readonly dimension: Dimension;
  /** A share lies between these, ends included. */
  readonly share?: readonly [number, number];
}

export const ROLES = {
  testTime: { subject: 'A testing time', dimension: 'time', mayBeZero: true },
  failureRate: { subject: 'A failure rate', dimension: 'rate', mayBeZero: true },
  mtbf: { subject: 'An MTBF', dimension: 'time' },
  reliability: { subject: 'Reliability', dimension: 'number', share: [0, 1] },
  over: { subject: "The time after 'over'", dimension: 'time' },
  until: { subject: "The time after 'until'", dimension: 'time' },
  coverage: { subject: 'Coverage', dimension: 'number', mayBeZero: true, share: [0, 1] },
  cost: { subject: 'A cost', dimension: 'number', mayBeZero: true },
  weight: { subject: 'A weight', dimension: 'number', mayBeZero: true },
  frequency: { subject: 'A frequency', dimension: 'number', mayBeZero: true },
  confidence: { subject: 'Confidence', dimension: 'number', share: [0.5, 0.999] },
  steps: { subject: 'The number of steps', dimension: 'number' },
} as const satisfies Record<string, Role>;

const ARGUMENT_ROLES = new Map(
  Object.entries(FAMILIES).map(([family, { arguments: known }]) => {
    const roles = Object.entries({ ...known, elapsed: ELAPSED }).map(([name, argument]): [string, Role] => [
      name,
      { ...argument, subject: `The argument '${name}'` },
    ]);
    return [family, new Map(roles)];
  }),
);

export function argumentRole(family: string, name: string): Role | undefined {
  return ARGUMENT_ROLES.get(family)?.get(name);
}
