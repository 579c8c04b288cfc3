import { timeUnitNamed, type Declaration, type Goal, type TimeUnit } from '@rat/core';
import { isAstNode, MultiMap, type AstNode } from 'langium';
import type * as ast from '../generated/ast.js';
import { closureOf, type Closure } from '../services/imports.js';
import { docCommentOf, ofType, resolved } from '../syntax/parts.js';
import { spanOf, type Part } from '../syntax/span.js';
import { originOf, outermost, paramOf } from './expressions.js';
import { timeUnitOf, writtenUnit } from './literals.js';
import { fileOf, lineName, sourceOf, type Place } from './places.js';
import { roleOf, type Role } from './roles.js';

export type SourceNode = ast.Component | ast.Interaction;

/** A place where a value stands. Each end of a range has its own. */
export interface Slot {
  readonly value: ast.Value;
  readonly role: Role;
}

interface UnitMention {
  readonly node: ast.Literal | ast.FitOption | ast.DataOption;
  readonly unit: TimeUnit;
}

type Node = Exclude<ast.RatAstType[keyof ast.RatAstType], ast.ModelFile>;
type StatementOf<Type> = Extract<ast.Statement, { $type: Type }>;

const outlines = new WeakMap<Closure, Outline>();

/** The file and its imports must be free of syntax errors. */
export function outlineOf(file: ast.ModelFile): Outline {
  const closure = closureOf(file);
  const outline = outlines.get(closure) ?? new Outline(file, closure);
  outlines.set(closure, outline);
  return outline;
}

/** The parts of a file and of its imports by kind, each in the order of the text, with imports expanded in place. */
export class Outline {
  /** These three run parallel to the Model's sources, applications and limits. */
  readonly sources: SourceNode[] = [];
  readonly applications: ast.Application[] = [];
  readonly limitsAndDeadline: (ast.Limit | ast.Deadline)[] = [];
  readonly limits: ast.Limit[] = [];
  readonly calls: ast.Call[] = [];
  /** Every value that has a role. */
  readonly slots: Slot[] = [];
  readonly paramUses: ast.ParamUse[] = [];
  readonly unitMentions: UnitMention[] = [];
  /** What bare numbers are in: a file's `unit` line, or else that of the file that imports it. */
  readonly declaredUnits = new Map<ast.ModelFile, TimeUnit | undefined>();
  private readonly statementsByType = new MultiMap<string, ast.Statement>();
  private operands: Set<ast.Param | undefined> | undefined;
  private slotsByParam: MultiMap<ast.Param | undefined, Slot> | undefined;

  constructor(
    readonly file: ast.ModelFile,
    readonly closure: Closure,
  ) {
    for (const statement of closure.statements) {
      this.statementsByType.add(statement.$type, statement);
      this.add(statement);
    }
    this.declareUnit(file, undefined);
  }

  /** The top-level statements of one type. */
  all<Type extends ast.Statement['$type']>(type: Type): readonly StatementOf<Type>[] {
    return this.statementsByType.get(type) as readonly StatementOf<Type>[];
  }

  /** For a statement that stands at most once. */
  first<Type extends ast.Statement['$type']>(type: Type): StatementOf<Type> | undefined {
    return this.all(type).at(0);
  }

  /** The slots whose whole value is the param, under any of its names. No params may form a circle. */
  usesOf(param: ast.Param): readonly Slot[] {
    this.slotsByParam ??= new MultiMap(this.slots.map((slot) => [paramOf(originOf(slot.value)), slot]));
    return this.slotsByParam.get(param);
  }

  /** Whether any arithmetic is done with the param. */
  isOperand(param: ast.Param): boolean {
    this.operands ??= new Set(
      this.paramUses
        .filter((use) => originOf(outermost(use)) !== originOf(use))
        .map((use) => paramOf(originOf(use))),
    );
    return this.operands.has(param);
  }

  /** The unit that a `unit` line gives to the solved file's bare numbers. One that names no unit takes an import's. */
  get declaredUnit(): TimeUnit | undefined {
    const own = this.declaredUnits.get(this.file);
    if (own ?? this.firstOwnMention) return own;
    return [...this.declaredUnits.values()].find(Boolean);
  }

  /** The unit of the results: the `unit` line's, or else the first that is named. */
  get unit(): TimeUnit | null {
    return this.declaredUnit ?? (this.firstOwnMention ?? this.unitMentions.at(0))?.unit ?? null;
  }

  get hasTargets(): boolean {
    return this.limits.some(({ quantity }) => quantity !== 'testTime');
  }

  /** What `minimize` says, or else the only reading there is. */
  get goal(): Goal | undefined {
    const written = this.first('Goal');
    if (written) return written.quantity;
    if (this.all('Deadline').length > 0) return this.hasTargets ? 'testTime' : 'failureRate';
    const caps = this.limits.filter(({ quantity, relation }) => quantity === 'testTime' && relation !== '>=');
    // Next to rate limits, a source's own cap is a side condition and not a budget.
    if (this.hasTargets) return caps.every(isInSource) ? 'testTime' : undefined;
    return caps.length > 0 ? 'failureRate' : undefined;
  }

  placeOf(part: Part): Place {
    const span = spanOf(part);
    const [line, file] = [sourceOf(span).lineOf(span), this.closure.pathOf(fileOf(span))];
    return file === undefined ? { line } : { line, file };
  }

  /** Names the line of `part` in a message that stands at `seenFrom`. */
  lineName(part: Part, seenFrom: Part): string {
    return lineName(this.placeOf(part), this.placeOf(seenFrom));
  }

  declarationOf(node: AstNode, name: string): Declaration {
    const [declaration, doc] = [{ name, ...this.placeOf(node) }, docCommentOf(node)];
    return doc === undefined ? declaration : Object.assign(declaration, { doc });
  }

  private get firstOwnMention(): UnitMention | undefined {
    return this.unitMentions.find(({ node }) => fileOf(node) === this.file);
  }

  private declareUnit(file: ast.ModelFile, inherited: TimeUnit | undefined): void {
    const unit = timeUnitNamed(ofType(file.statements, 'Unit').at(0)?.unit ?? '') ?? inherited;
    this.declaredUnits.set(file, unit);
    for (const statement of ofType(file.statements, 'Import')) {
      const imported = this.closure.importedBy(statement);
      if (imported && !this.declaredUnits.has(imported)) this.declareUnit(imported, unit);
    }
  }

  /** Walks by plain loops, which is several times faster than Langium's streams on 100,000 components. */
  private add(node: Node): void {
    this.record(node);
    for (const key in node) {
      const child: unknown = key.startsWith('$') ? undefined : node[key as keyof Node];
      if (isAstNode(child)) this.add(child as Node);
      else if (Array.isArray(child) && isAstNode(child[0])) for (const item of child) this.add(item as Node);
    }
  }

  private record(node: Node): void {
    switch (node.$type) {
      case 'Component':
      case 'Interaction':
        return void this.sources.push(node);
      case 'Application':
        return void this.applications.push(node);
      case 'Limit':
        if (isConstantRate(node)) return;
        this.limits.push(node);
        return void this.limitsAndDeadline.push(node);
      case 'Deadline':
        return void this.limitsAndDeadline.push(node);
      case 'FamilyCall':
      case 'FitCall':
        return void this.calls.push(node);
      case 'FitOption':
        return this.addMention(node, node.name === 'unit' && timeUnitNamed(node.text ?? ''));
      case 'DataOption':
        return this.addMention(node, node.kind === 'unit' && timeUnitNamed(node.value.text));
      case 'Literal':
        this.addMention(node, timeUnitOf(writtenUnit(node)));
        return this.addSlot(node);
      case 'ParamUse':
        this.paramUses.push(node);
        return this.addSlot(node);
      case 'Binary':
      case 'Negation':
      case 'Parenthesized':
        return this.addSlot(node);
      default:
    }
  }

  private addSlot(value: ast.Value): void {
    const role = roleOf(value);
    if (role) this.slots.push({ value, role });
  }

  private addMention(node: UnitMention['node'], unit: TimeUnit | false | null | undefined): void {
    if (unit) this.unitMentions.push({ node, unit });
  }
}

export function isConstantRate(node: AstNode): node is ast.Limit & { relation: '=' } {
  if (node.$type !== 'Limit') return false;
  const limit = node as ast.Limit;
  return limit.quantity === 'failureRate' && limit.relation === '=' && isInSource(limit);
}

export function isInSource(limit: ast.Limit): limit is ast.Limit & { $container: SourceNode } {
  return limit.$container.$type === 'Component' || limit.$container.$type === 'Interaction';
}

export function componentsOf({ members }: ast.Application): Set<ast.Component> {
  return new Set(ofType(members, 'Uses').flatMap(({ components }) => components.map(resolved)));
}

/** Those of the sources that a limit in this place counts. */
export function sourcesIn(owner: ast.Limit['$container'], sources: readonly SourceNode[]): SourceNode[] {
  if (owner.$type !== 'Application')
    return sources.filter((node) => owner.$type === 'ModelFile' || node === owner);
  const used = componentsOf(owner);
  return sources.filter((node) =>
    node.$type === 'Component'
      ? used.has(node)
      : used.has(resolved(node.first)) && used.has(resolved(node.second)),
  );
}
