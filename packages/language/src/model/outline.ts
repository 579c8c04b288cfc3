import type * as ast from '../generated/ast.js';
import type { Syntax } from '../syntax/parse.js';
import { literalOf, paramOf, untilOf } from './literals.js';
import { argumentRole, ROLES, type Role } from './roles.js';

export type SourceNode = ast.Component | ast.Interaction;

/** A place where a value stands. */
export interface Slot {
  /** For an `until` that names a param, the whole argument. */
  readonly value: ast.Value | ast.FitOption;
  readonly literal: ast.Literal;
  readonly role: Role;
}

/** A file's parts by kind, each in the file's order. Sources, applications and limits run parallel to the Model's. */
export interface Outline extends Syntax {
  readonly sources: SourceNode[];
  readonly applications: ast.Application[];
  readonly limits: ast.Limit[];
  readonly calls: ast.Call[];
  /** All but params' own values, sweeps' ends and unknown arguments. */
  readonly slots: Slot[];
  /** The slots that each param's number reaches. */
  readonly uses: Map<ast.Param, Slot[]>;
}

type Part = ast.Statement | ast.SourceMember | ast.ApplicationMember | ast.Call;

/** The file must be free of syntax errors and unknown names. */
export function outlineOf(syntax: Syntax): Outline {
  const outline: Outline = {
    ...syntax,
    sources: [],
    applications: [],
    limits: [],
    calls: [],
    slots: [],
    uses: new Map(),
  };
  for (const statement of syntax.file.statements) add(outline, statement);
  return outline;
}

export function isConstantRate(
  member: ast.SourceMember | ast.Limit,
): member is ast.Limit & { relation: '=' } {
  return (
    member.$type === 'Limit' &&
    member.quantity === 'failureRate' &&
    member.relation === '=' &&
    isInSource(member)
  );
}

export function isInSource({ $container }: ast.Limit): boolean {
  return $container.$type === 'Component' || $container.$type === 'Interaction';
}

function add(outline: Outline, part: Part): void {
  if ('members' in part) {
    if (part.$type === 'Application') outline.applications.push(part);
    else outline.sources.push(part);
    for (const member of part.members) add(outline, member);
  }
  switch (part.$type) {
    case 'GrowthModel':
    case 'Growth':
      return part.call && add(outline, part.call);
    case 'FamilyCall':
      for (const { name, value } of part.arguments) addSlot(outline, value, argumentRole(part.family, name));
      return void outline.calls.push(part);
    case 'FitCall':
      addUntil(outline, part);
      return void outline.calls.push(part);
    case 'Limit':
      if (!isConstantRate(part)) outline.limits.push(part);
      addSlot(outline, part.value, ROLES[part.quantity]);
      return part.over && addSlot(outline, part.over, ROLES.over);
    case 'Setting':
      return addSlot(outline, part.value, ROLES[part.kind]);
    case 'Frequency':
      return addSlot(outline, part.value, ROLES.frequency);
    case 'Confidence':
      return addSlot(outline, part.value, ROLES.confidence);
    case 'Sweep':
      return addSlot(outline, part.steps, ROLES.steps);
    default:
      return undefined;
  }
}

function addUntil(outline: Outline, call: ast.FitCall): void {
  const until = untilOf(call);
  if (until) record(outline, { ...until, role: ROLES.until });
}

function addSlot(outline: Outline, value: ast.Value, role: Role | undefined): void {
  if (role) record(outline, { value, literal: literalOf(value), role });
}

function record({ slots, uses }: Outline, slot: Slot): void {
  slots.push(slot);
  const param = paramOf(slot.literal);
  if (param && !uses.get(param)?.push(slot)) uses.set(param, [slot]);
}
