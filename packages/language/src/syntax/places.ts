import { AstUtils, GrammarAST } from 'langium';
import { RatGrammar } from '../generated/grammar.js';

/** Every keyword and sign of the grammar. */
export const KEYWORDS: ReadonlySet<string> = AstUtils.streamAllContents(RatGrammar())
  .filter(GrammarAST.isKeyword)
  .map(({ value }) => value)
  .toSet();

/** The keywords that begin a line, in each kind of place that holds lines. */
export const LINE_STARTS = {
  file: firstKeywords('Statement'),
  source: firstKeywords('SourceMember'),
  application: firstKeywords('ApplicationMember'),
  team: firstKeywords('TeamMember'),
  data: firstKeywords('DataMember'),
};

export type Place = keyof typeof LINE_STARTS;

/** The keywords that begin a statement, or a line of a body. */
export const OPENERS: ReadonlySet<string> = new Set(Object.values(LINE_STARTS).flatMap((set) => [...set]));

/** The place in which all these keywords can begin a line. */
export function placeExpecting(keywords: ReadonlySet<string>): Place | undefined {
  const places = Object.keys(LINE_STARTS) as Place[];
  return places.find((place) => [...LINE_STARTS[place]].every((keyword) => keywords.has(keyword)));
}

function firstKeywords(ruleName: string): ReadonlySet<string> {
  return new Set(firstOf(RatGrammar().rules.find(({ name }) => name === ruleName)));
}

function firstOf(element: GrammarAST.AbstractElement | GrammarAST.AbstractRule | undefined): string[] {
  if (GrammarAST.isKeyword(element)) return [element.value];
  if (GrammarAST.isParserRule(element)) return firstOf(element.definition);
  if (GrammarAST.isRuleCall(element)) return firstOf(element.rule.ref);
  if (GrammarAST.isAssignment(element)) return firstOf(element.terminal);
  if (GrammarAST.isGroup(element)) return firstOf(element.elements[0]);
  return GrammarAST.isAlternatives(element) ? element.elements.flatMap(firstOf) : [];
}

/** The way in which each quantity is limited. Only a source's own time can also go another way. */
export const USUAL_RELATIONS = {
  testTime: '<=',
  failureRate: '<=',
  mtbf: '>=',
  reliability: '>=',
  availability: '>=',
} as const;

/** Undefined for a word that is no quantity. */
export function usualRelationOf(word: string): string | undefined {
  return Object.entries(USUAL_RELATIONS).find(([quantity]) => quantity === word)?.[1];
}
