import { ELAPSED, FAMILIES, FAMILY_NAMES, type Argument, type Dimension, type FamilyName } from '@rat/core';
import type { ValueOrRange } from '../generated/ast.js';

/** What a value stands for, and so which values will do. All are finite, and above 0 unless they say otherwise. */
export interface Role extends Pick<Argument, 'mayBeZero' | 'below'> {
  /** As it begins a sentence. */
  readonly subject: string;
  readonly dimension: Dimension | 'date';
  /** A date will do in place of the time. */
  readonly mayBeDate?: true;
  readonly isWhole?: true;
  /** A share lies between these, ends included. */
  readonly share?: readonly [number, number];
}

export const ROLES = {
  testTime: { subject: 'A testing time', dimension: 'time', mayBeZero: true },
  failureRate: { subject: 'A failure rate', dimension: 'rate', mayBeZero: true },
  mtbf: { subject: 'An MTBF', dimension: 'time' },
  reliability: { subject: 'Reliability', dimension: 'number', share: [0, 1] },
  availability: { subject: 'Availability', dimension: 'number', share: [0, 1] },
  over: { subject: "The time after 'over'", dimension: 'time' },
  recovery: { subject: 'A recovery time', dimension: 'time', mayBeZero: true },
  coverage: { subject: 'Coverage', dimension: 'number', mayBeZero: true, share: [0, 1] },
  cost: { subject: 'A cost', dimension: 'number', mayBeZero: true },
  weight: { subject: 'A weight', dimension: 'number', mayBeZero: true },
  frequency: { subject: 'A frequency', dimension: 'number', mayBeZero: true },
  confidence: { subject: 'Confidence', dimension: 'number', share: [0.5, 0.999] },
  steps: { subject: 'The number of steps', dimension: 'number' },
  since: { subject: "The time after 'since'", dimension: 'time', mayBeDate: true, mayBeZero: true },
  until: { subject: "The time after 'until'", dimension: 'time', mayBeDate: true },
  pastTesters: { subject: 'The number of testers', dimension: 'number' },
  date: { subject: 'A date', dimension: 'date' },
  deadline: { subject: 'A deadline', dimension: 'time', mayBeDate: true },
  workday: { subject: 'A workday', dimension: 'time' },
  testers: { subject: 'The number of testers', dimension: 'number', isWhole: true },
} as const satisfies Record<string, Role>;

/** The role of a whole value, by where it stands. A param's own value and a sweep's ends have none. */
export function roleOf(value: ValueOrRange): Role | undefined {
  const { $container: holder, $containerProperty: property } = value;
  switch (holder.$type) {
    case 'Argument':
      return argumentRole(holder.$container.family, holder.name);
    case 'Limit':
      return ROLES[property === 'over' ? 'over' : holder.quantity];
    case 'ValueRange': {
      const role = roleOf(holder);
      return role?.mayBeZero ? { ...role, subject: 'Each end of a range', mayBeZero: false } : role;
    }
    case 'Setting':
    case 'DataBound':
      return ROLES[holder.kind];
    case 'FitOption':
      if (holder.name === 'testers') return ROLES.pastTesters;
      return holder.name === 'since' || holder.name === 'until' ? ROLES[holder.name] : undefined;
    case 'Sweep':
      return property === 'steps' ? ROLES.steps : undefined;
    default:
      return ROLE_BY_STATEMENT[holder.$type];
  }
}

/** For the statements whose values all have one role. */
const ROLE_BY_STATEMENT: Partial<Record<ValueOrRange['$container']['$type'], Role>> = {
  DefaultRecovery: ROLES.recovery,
  Frequency: ROLES.frequency,
  Confidence: ROLES.confidence,
  Start: ROLES.date,
  Ready: ROLES.date,
  Period: ROLES.date,
  Deadline: ROLES.deadline,
  Workday: ROLES.workday,
  Testers: ROLES.testers,
  TesterLimit: ROLES.testers,
};

const HALF_LIFE: Argument = {
  dimension: 'time',
  doc: 'The testing that it takes to find half of the remaining faults. It stands for `decay` = ln 2 / halfLife.',
};

/** All that a call may name: the family's own arguments, `halfLife` in place of a `decay`, and `elapsed`. */
export function argumentsOf(family: FamilyName): Readonly<Record<string, Argument>> {
  const own = FAMILIES[family].arguments;
  return { ...own, ...('decay' in own && { halfLife: HALF_LIFE }), elapsed: ELAPSED };
}

const ARGUMENT_ROLES = new Map<string, Map<string, Role>>(
  FAMILY_NAMES.map((family) => {
    const roles = Object.entries(argumentsOf(family)).map(([name, argument]): [string, Role] => [
      name,
      { ...argument, subject: `The argument '${name}'` },
    ]);
    return [family, new Map(roles)];
  }),
);

export function argumentRole(family: string, name: string): Role | undefined {
  return ARGUMENT_ROLES.get(family)?.get(name);
}
