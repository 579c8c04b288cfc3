import type { IParserErrorMessageProvider, ISyntacticContentAssistPath, IToken } from 'chevrotain';
import {
  AstUtils,
  createParser,
  GrammarAST,
  LangiumParser,
  type AstNode,
  type CstNode,
  type LangiumCoreServices,
  type Lexer,
  type LexerResult,
  type ParseResult,
  type ValueConverter,
} from 'langium';
import type { ModelFile } from '../generated/ast.js';
import { excessOfText, excessOfTokens } from '../syntax/limits.js';
import { readName } from '../syntax/names.js';
import { recordSyntax } from '../syntax/parts.js';
import type { SyntaxProblem } from '../syntax/problem.js';
import { GRAMMAR_TOKENS, scan, type Scan, type Token } from '../syntax/scanner.js';
import { SourceText } from '../syntax/source-text.js';
import { quoted } from '../syntax/wording.js';
import type { RatLinker } from './linker.js';
import { installTreeBuilder } from './syntax-tree.js';

/** Finds the typing mistakes in a file. */
export interface Repairer {
  /**
   * For tokens that the parser refused: what is wrong, and the well-formed tokens that were probably meant.
   * `from` is the offset of a statement before the first mistake.
   */
  repair(
    tokens: readonly Token[],
    source: SourceText,
    from: number,
  ): { tokens: Token[]; problems: SyntaxProblem[] };
  /** For a file that parsed: what reads as arithmetic and was meant as something else. */
  misreadings(file: ModelFile, tokens: readonly Token[]): SyntaxProblem[];
}

type Services = LangiumCoreServices & {
  readonly parser: { readonly Repairer: Repairer };
  readonly references: { readonly Linker: RatLinker };
};

const NOTHING = scan('');

/** Stops at the first error, has the tokens repaired, and parses those: the tree always follows the grammar. */
export class RatParser extends LangiumParser {
  private readonly tree = installTreeBuilder(this);
  private input: IToken[] = [];

  /** Hands `super.parse` the tokens that are to be parsed, which may be repaired ones. */
  protected override readonly lexer: Lexer = {
    definition: GRAMMAR_TOKENS,
    tokenize: () => ({ tokens: this.input, hidden: [], errors: [] }),
  };

  constructor(private readonly services: Services) {
    super(services);
    createParser(services.Grammar, this, GRAMMAR_TOKENS).finalize();
  }

  override parse<T extends AstNode = AstNode>(text: string): ParseResult<T> {
    const [repairer, linker] = [this.services.parser.Repairer, this.services.references.Linker];
    let excess = excessOfText(text);
    const source = new SourceText(excess ? '' : text);
    let scanned = scan(source.text);
    excess ??= excessOfTokens(scanned.tokens);
    if (excess) scanned = NOTHING;

    let result = this.parseTokens(source, scanned);
    let problems: SyntaxProblem[];
    if (result.parserErrors.length === 0) {
      problems = excess ? [excess] : repairer.misreadings(result.value, scanned.tokens);
    } else {
      // A mistake can show one statement late, when that statement's keyword was taken for a name.
      const soundUntil = result.value.statements.at(-2)?.$cstNode?.offset ?? 0;
      const repaired = repairer.repair(scanned.tokens, source, soundUntil);
      linker.takeReferences();
      // Joining what a mistake had parted can make a value too long.
      excess = excessOfTokens(repaired.tokens);
      problems = excess ? [excess] : repaired.problems;
      const second = this.parseTokens(source, excess ? NOTHING : { ...scanned, tokens: repaired.tokens });
      result = { ...second, parserErrors: [...result.parserErrors, ...second.parserErrors] };
    }
    const file = result.value;
    let references = linker.takeReferences();
    // Langium leaves an operation out of the tree if its first operand is missing.
    if (problems.length > 0)
      references = references.filter(({ holder }) => AstUtils.findRootNode(holder) === file);
    recordSyntax({ file, source, comments: scanned.comments, problems, references });
    return result as ParseResult<AstNode> as ParseResult<T>;
  }

  /** Chevrotain's account of each way in which a file that begins with these tokens can go on. */
  continuations(tokens: IToken[]): ISyntacticContentAssistPath[] {
    const { ruleName } = this.mainRule as typeof this.mainRule & { ruleName: string };
    return this.wrapper.computeContentAssist(ruleName, tokens);
  }

  private parseTokens(source: SourceText, { tokens, comments }: Scan): ParseResult<ModelFile> {
    this.input = tokens.at(-1)?.kind === 'end' ? tokens.slice(0, -1) : [...tokens];
    this.tree.begin(source, comments);
    const result = super.parse<ModelFile>(source.text);
    // The parser lives on, and must not keep a large file's tokens alive.
    this.wrapper.input = this.input = [];
    return result;
  }
}

export class RatValueConverter implements ValueConverter {
  convert(input: string, { grammarSource: source }: CstNode): string | number {
    const isNumber = GrammarAST.isRuleCall(source) && NUMBER_RULES.has(source.rule.ref?.name);
    return isNumber ? Number(input) : readName(input);
  }
}

const NUMBER_RULES = new Set<string | undefined>(['NUMBER', 'SignedNumber']);

/** In place of Chevrotain's lists of token sequences. The repairs then say what was probably meant. */
export const PARSER_MESSAGES: IParserErrorMessageProvider = {
  buildMismatchTokenMessage: ({ actual }) => notUnderstood(actual),
  buildNotAllInputParsedMessage: ({ firstRedundant }) => notUnderstood(firstRedundant),
  buildNoViableAltMessage: ({ actual }) => notUnderstood(actual[0]),
  buildEarlyExitMessage: ({ actual }) => notUnderstood(actual[0]),
};

export function notUnderstood({ image }: Pick<IToken, 'image'>): string {
  return image === '' ? 'The file ends too early.' : `${quoted(image)} is not understood here.`;
}

/** Langium's view of the scanner, which is a Chevrotain lexer. */
export class RatLexer implements Lexer {
  readonly definition = GRAMMAR_TOKENS;

  tokenize(text: string): LexerResult {
    const { tokens, comments } = scan(text);
    return { tokens: tokens.slice(0, -1), hidden: [...comments], errors: [] };
  }
}
