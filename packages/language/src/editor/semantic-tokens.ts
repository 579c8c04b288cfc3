import { SemanticTokensBuilder, type SemanticTokens } from 'vscode-languageserver';
import type { Span } from '../syntax/span.js';
import type { Token } from '../syntax/token.js';
import { allOccurrences, type Occurrence } from './occurrences.js';
import type { Snapshot } from './snapshot.js';

const TYPES = [
  'keyword',
  'property',
  'operator',
  'number',
  'string',
  'comment',
  'class',
  'namespace',
  'function',
  'variable',
  'parameter',
  'enumMember',
] as const;
const MODIFIERS = ['declaration', 'readonly', 'defaultLibrary'] as const;

export const LEGEND = { tokenTypes: [...TYPES], tokenModifiers: [...MODIFIERS] };

type Style = readonly [(typeof TYPES)[number], ...(typeof MODIFIERS)[number][]];

const NAME_STYLES = {
  Component: ['class'],
  Application: ['namespace'],
  GrowthModel: ['function'],
  Param: ['variable', 'readonly'],
} as const satisfies Record<string, Style>;

/** Covers keywords and comments too, since other editors have no TextMate grammar to fall back on. */
export function semanticTokens(snapshot: Snapshot): SemanticTokens {
  const names = new Map(allOccurrences(snapshot).map((name) => [name.span.offset, styleOfName(name)]));
  const styled: { span: Span; style?: Style }[] = [
    ...snapshot.tokens.map((token, i, all) => ({
      span: token,
      style: names.get(token.offset) ?? styleOf(token, all.at(i + 1)),
    })),
    ...snapshot.comments
      .flatMap((comment) => linesOf(snapshot, comment))
      .map((span) => ({ span, style: ['comment'] as const })),
  ];

  const builder = new SemanticTokensBuilder();
  for (const { span, style } of styled.sort((a, b) => a.span.offset - b.span.offset)) {
    if (!style) continue;
    const [type, ...modifiers] = style;
    const { line, character } = snapshot.rangeOf(span).start;
    const bits = modifiers.reduce((sum, modifier) => sum | (1 << MODIFIERS.indexOf(modifier)), 0);
    builder.push(line, character, span.end - span.offset, TYPES.indexOf(type), bits);
  }
  return { data: builder.build().data };
}

function styleOfName({ kind, isDeclaration }: Occurrence): Style {
  return isDeclaration ? [...NAME_STYLES[kind], 'declaration'] : NAME_STYLES[kind];
}

function styleOf({ kind, tokenType: { name } }: Token, next: Token | undefined): Style | undefined {
  if (next?.image === '(') return ['function', 'defaultLibrary'];
  if (next?.image === ':') return ['parameter'];
  if (name === 'NAME') return [kind === 'string' ? 'string' : 'enumMember'];
  if (/^(NUMBER|TIME_UNIT|FIT|per|[%/])$/.test(name)) return ['number'];
  if (/^(testTime|failureRate|reliability|mtbf)$/.test(name)) return ['property'];
  if (name.endsWith('=')) return ['operator'];
  return kind === 'word' ? ['keyword'] : undefined;
}

/** Not every client takes a token that spans lines. */
function linesOf({ text }: Snapshot, { offset, end }: Span): Span[] {
  return [...text.slice(offset, end).matchAll(/[^\r\n]+/g)].map(({ 0: line, index }) => ({
    offset: offset + index,
    end: offset + index + line.length,
  }));
}
