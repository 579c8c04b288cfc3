import { timeUnitNamed } from '@rat/core';
import { GrammarAST } from 'langium';
import { RatGrammar } from '../generated/grammar.js';
import type { Token, TokenType } from './token.js';

/** A place in the grammar, as a state of the finite automaton that accepts the same token sequences. */
export interface State {
  readonly keywords: Map<string, Move>;
  /** By name: NAME, NUMBER, TIME_UNIT, and END where the file may stop. */
  readonly terminals: Map<string, Move>;
}

interface Move {
  readonly type: TokenType;
  readonly to: State;
}

/** One occurrence of a keyword or terminal, with those that may follow it. */
interface Position {
  readonly id: number;
  readonly name: string;
  readonly isKeyword: boolean;
  readonly next: Positions;
}

/** Lazy, because a repetition is followed by its own start. */
type Positions = () => readonly Position[];

export const TOKEN_TYPES: Record<string, TokenType> = {};

let positionCount = 0;
const states = new Map<string, State>();

export const START: State = stateOf(
  RatGrammar()
    .rules.filter(GrammarAST.isParserRule)
    .filter(({ entry }) => entry)
    .flatMap(({ definition }) =>
      firstOf(
        definition,
        only('END', false, () => []),
      )(),
    ),
);

/** The states at the start of each kind of place that holds lines. */
export const PLACES = { file: START, source: bodyOf('component'), application: bodyOf('application') };

/** The keywords that begin a statement, or a line of a body. */
export const OPENERS: ReadonlySet<string> = new Set(
  Object.values(PLACES).flatMap(({ keywords }) => [...keywords.keys()].filter((keyword) => keyword !== '}')),
);

/** How the token is read here, if it can be. Only `fit` is ever open to two readings; the next token settles it. */
export function moveOn(state: State, token: Token, next?: Token): Move | undefined {
  switch (token.kind) {
    case 'word': {
      const [keyword, name] = [state.keywords.get(token.image), state.terminals.get('NAME')];
      if (keyword && name && next) return moveOn(keyword.to, next) ? keyword : name;
      return keyword ?? name ?? (timeUnitNamed(token.image) && state.terminals.get('TIME_UNIT'));
    }
    case 'symbol':
      return state.keywords.get(token.image);
    case 'string':
      return state.terminals.get('NAME');
    case 'number':
      return state.terminals.get('NUMBER');
    case 'end':
      return state.terminals.get('END');
    default:
      return undefined;
  }
}

export function isBetweenStatements(state: State): boolean {
  return state.terminals.has('END');
}

export function isBetweenMembers(state: State): boolean {
  return state.keywords.has('}');
}

function bodyOf(keyword: string): State {
  return START.keywords.get(keyword)?.to.terminals.get('NAME')?.to.keywords.get('{')?.to ?? START;
}

/** The subset construction. */
function stateOf(positions: readonly Position[]): State {
  const distinct = [...new Set(positions)].sort((a, b) => a.id - b.id);
  const key = distinct.map(({ id }) => id).join();
  const known = states.get(key);
  if (known) return known;

  const state: State = { keywords: new Map(), terminals: new Map() };
  states.set(key, state);
  for (const { name, isKeyword } of positions) {
    const moves = isKeyword ? state.keywords : state.terminals;
    if (moves.has(name)) continue;
    const next = distinct.filter((other) => other.name === name).flatMap(({ next }) => next());
    moves.set(name, { type: (TOKEN_TYPES[name] ??= { name }), to: stateOf(next) });
  }
  return state;
}

/** The positions that can come first in the element, given those that come after it. */
function firstOf(element: GrammarAST.AbstractElement, after: Positions): Positions {
  const { cardinality } = element;
  const either: Positions = () => [...first(), ...after()];
  const first = firstOfOne(element, cardinality === '*' || cardinality === '+' ? either : after);
  return cardinality === '*' || cardinality === '?' ? either : first;
}

function firstOfOne(element: GrammarAST.AbstractElement, after: Positions): Positions {
  const inner = (part: GrammarAST.AbstractElement): Positions => firstOf(part, after);
  if (GrammarAST.isKeyword(element)) return only(element.value, true, after);
  if (GrammarAST.isAssignment(element)) return inner(element.terminal);
  if (GrammarAST.isCrossReference(element) && element.terminal) return inner(element.terminal);
  if (GrammarAST.isGroup(element))
    return element.elements.reduceRight((rest, part) => firstOf(part, rest), after);
  if (GrammarAST.isAlternatives(element)) {
    const alternatives = element.elements.map(inner);
    return () => alternatives.flatMap((first) => first());
  }
  const rule = GrammarAST.isRuleCall(element) ? element.rule.ref : undefined;
  if (GrammarAST.isTerminalRule(rule)) return only(rule.name, false, after);
  if (GrammarAST.isParserRule(rule)) return inner(rule.definition);
  throw new Error(`The automaton cannot follow the grammar's ${element.$type}.`);
}

function only(name: string, isKeyword: boolean, next: Positions): Positions {
  const positions = [{ id: positionCount++, name, isKeyword, next }];
  return () => positions;
}
