import { LLkLookaheadStrategy, tokenMatcher, type ILookaheadStrategy, type IToken } from 'chevrotain';
import { GRAMMAR_TOKENS } from '../syntax/scanner.js';

type OptionalPart = Parameters<ILookaheadStrategy['buildLookaheadForOptional']>[0];

interface TokenStream {
  LA(distance: number): IToken;
}

/**
 * LL(2), with one addition. Chevrotain enters a rule's last optional part on its first token alone, so a literal
 * would take the slash of `12 / 4` as well as that of `12/week`.
 */
export class RatLookahead extends LLkLookaheadStrategy {
  constructor() {
    super({ maxLookahead: 2 });
  }

  override buildLookaheadForOptional(part: OptionalPart): () => boolean {
    const enters = super.buildLookaheadForOptional(part);
    if (!part.rule.name.startsWith('Literal')) return enters;
    return function (this: TokenStream) {
      return this.LA(1).tokenType.name === '/'
        ? tokenMatcher(this.LA(2), GRAMMAR_TOKENS.TIME_UNIT)
        : enters.call(this);
    };
  }
}
