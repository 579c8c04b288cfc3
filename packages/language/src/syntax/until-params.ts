import { AstUtils } from 'langium';
import { isFitOption, type ModelFile } from '../generated/ast.js';
import { NameReference } from '../services/linker.js';
import { symbolsOf } from '../services/symbols.js';
import { scan } from './scanner.js';
import type { SourceText } from './source-text.js';

/**
 * The params that `until` names. The grammar cannot find them, since a date in quotes looks like a name in quotes:
 * it is a date unless a param has that name.
 */
export function untilReferences(file: ModelFile, source: SourceText): NameReference[] {
  if (!/\buntil\s*[:/]/.test(source.text)) return [];
  return AstUtils.streamAst(file)
    .filter(isFitOption)
    .flatMap((option) => {
      const { name, text, $cstNode: span } = option;
      const token = name === 'until' && span && scan(source.slice(span), 3).tokens.at(2);
      if (!token || text === undefined) return [];
      if (token.kind !== 'word' && !symbolsOf(file).Param.has(text)) return [];
      return [new NameReference(option, { ...span, offset: span.offset + token.offset }, text)];
    })
    .toArray();
}
