import type { ISyntacticContentAssistPath as Continuation, IToken } from 'chevrotain';
import { GRAMMAR_TOKENS, MissingToken, type Token } from '../syntax/scanner.js';
import type { RatParser } from './parser.js';

/** What may come next at a point in a file. */
export interface Expected {
  readonly keywords: ReadonlySet<string>;
  /** NAME, NUMBER, TIME_UNIT, TEXT (with NAME beside it), and END where the file may stop. */
  readonly terminals: ReadonlySet<string>;
  readonly isBetweenStatements: boolean;
  readonly isBetweenMembers: boolean;
}

/** A point in a file, with how the token before it was read. */
export interface State extends Expected {
  /** The keyword or terminal. */
  readonly readAs: string;
  /** The rules that the token is in, outermost first. */
  readonly rules: readonly string[];
  readonly position: Position;
}

/** All the beginnings of a file that can go on in the same ways. */
interface Position {
  /** One such beginning. */
  readonly example: readonly IToken[];
  readonly continuations: readonly Continuation[];
  readonly expected: Expected;
  readonly next: Map<string, State>;
}

/**
 * Follows tokens through the grammar without building a tree, for repairs and completion.
 * Chevrotain works out what may follow; its answers are kept, so a long file takes one lookup per token.
 */
export class Recognizer {
  private readonly positions = new Map<string, Position>();
  readonly start: State;

  constructor(private readonly parser: RatParser) {
    const position = this.positionAfter([]);
    this.start = { ...position.expected, readAs: '', rules: [], position };
  }

  /** How many positions have been worked out. */
  get size(): number {
    return this.positions.size;
  }

  /** Undefined where the token does not fit. A word that may be a keyword or a name is settled by the next token. */
  step(state: State, token: Token, next?: Token): State | undefined {
    const { keywords, terminals } = state;
    const asTerminal = (name: string): State | undefined =>
      terminals.has('TEXT')
        ? this.read(state, 'TEXT')
        : terminals.has(name)
          ? this.read(state, name)
          : undefined;
    switch (token.kind) {
      case 'word': {
        if (token.tokenType.name === 'TIME_UNIT' && terminals.has('TIME_UNIT'))
          return this.read(state, 'TIME_UNIT');
        const asKeyword = keywords.has(token.image) ? this.read(state, token.image) : undefined;
        const isKeyword = asKeyword && (!next || !terminals.has('NAME') || this.step(asKeyword, next));
        return isKeyword ? asKeyword : asTerminal('NAME');
      }
      case 'symbol':
        return keywords.has(token.image) ? this.read(state, token.image) : undefined;
      case 'string':
        return asTerminal('NAME');
      case 'number':
        return asTerminal('NUMBER');
      case 'end':
        return state.isBetweenStatements ? this.start : undefined;
      default:
        return undefined;
    }
  }

  /** The state after a keyword or terminal that is expected. */
  read({ position: from }: State, readAs: string): State {
    const known = from.next.get(readAs);
    if (known) return known;
    const position = this.positionAfter([...from.example, new MissingToken(GRAMMAR_TOKENS[readAs], 0)]);
    const taken = from.continuations.find(({ nextTokenType }) => nextTokenType.name === readAs);
    // Langium ends the name of each rule with a zero-width space.
    const rules = taken?.ruleStack.map((rule) => rule.slice(0, -1)) ?? [];
    const state = { ...position.expected, readAs, rules, position };
    from.next.set(readAs, state);
    return state;
  }

  private positionAfter(example: IToken[]): Position {
    const continuations = this.parser.continuations(example);
    const key = continuations.map(keyOf).sort().join();
    let position = this.positions.get(key);
    if (!position) {
      position = { example, continuations, expected: expectedBy(continuations), next: new Map() };
      this.positions.set(key, position);
    }
    return position;
  }
}

function keyOf({ ruleStack, occurrenceStack, nextTokenType, nextTokenOccurrence }: Continuation): string {
  return `${ruleStack.join('')}${occurrenceStack.join()} ${nextTokenType.name} ${nextTokenOccurrence}`;
}

function expectedBy(continuations: readonly Continuation[]): Expected {
  const names = continuations.map(({ nextTokenType }) => nextTokenType.name);
  const isTerminal = (name: string): boolean => /^(NAME|NUMBER|TEXT|TIME_UNIT)$/.test(name);
  const keywords = new Set(names.filter((name) => !isTerminal(name)));
  const terminals = new Set(names.filter(isTerminal));
  const isBetweenStatements = keywords.has('import');
  if (terminals.has('TEXT')) terminals.add('NAME');
  if (isBetweenStatements) terminals.add('END');
  return { keywords, terminals, isBetweenStatements, isBetweenMembers: keywords.has('}') };
}
