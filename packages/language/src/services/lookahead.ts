import {
  LLkLookaheadStrategy,
  tokenMatcher,
  type ILookaheadStrategy,
  type IOrAlt,
  type IToken,
} from 'chevrotain';
import { GRAMMAR_TOKENS } from '../syntax/scanner.js';

type Alternatives = Parameters<ILookaheadStrategy['buildLookaheadForAlternation']>[0];
type OptionalPart = Parameters<ILookaheadStrategy['buildLookaheadForOptional']>[0];

interface TokenStream {
  LA(distance: number): IToken;
}

/** LL(2). Each decision is worked out when it is first met, since most files use a small part of the grammar. */
export class RatLookahead extends LLkLookaheadStrategy {
  constructor() {
    super({ maxLookahead: 2 });
  }

  override buildLookaheadForAlternation(
    part: Alternatives,
  ): (choices?: IOrAlt<unknown>[]) => number | undefined {
    const build = () => super.buildLookaheadForAlternation(part);
    let choose: ReturnType<typeof build> | undefined;
    return function (this: TokenStream, choices) {
      return (choose ??= build()).call(this, choices);
    };
  }

  /**
   * Chevrotain enters a rule's last optional part on its first token alone, so a literal would take the slash of
   * `12 / 4` as well as that of `12/week`.
   */
  override buildLookaheadForOptional(part: OptionalPart): () => boolean {
    const build = () => super.buildLookaheadForOptional(part);
    const isUnit = part.rule.name.startsWith('Literal');
    let enters: ReturnType<typeof build> | undefined;
    return function (this: TokenStream) {
      if (isUnit && this.LA(1).tokenType.name === '/')
        return tokenMatcher(this.LA(2), GRAMMAR_TOKENS.TIME_UNIT);
      return (enters ??= build()).call(this);
    };
  }
}
