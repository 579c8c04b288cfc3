import type { LangiumDocument } from 'langium';
import type { Formatter } from 'langium/lsp';
import type { DocumentRangeFormattingParams, TextEdit } from 'vscode-languageserver-protocol';
import { layOut } from '../syntax/layout.js';
import { syntaxOf } from '../syntax/parts.js';

/**
 * Langium's AbstractFormatter cannot keep the writer's line breaks or the alignment of comments, so the edits are
 * worked out from the syntax tree's leaves. A text with syntax errors is left alone.
 */
export class RatFormatter implements Formatter {
  readonly formatOnTypeOptions = undefined;

  formatDocument({ parseResult }: LangiumDocument): TextEdit[] {
    const syntax = syntaxOf(parseResult.value);
    if (syntax.problems.length > 0) return [];
    return layOut(syntax).map((edit) => ({ range: syntax.source.rangeOf(edit), newText: edit.newText }));
  }

  /** Whole lines are formatted, each with the line break and indentation before it. */
  formatDocumentRange(document: LangiumDocument, { range }: DocumentRangeFormattingParams): TextEdit[] {
    return this.formatDocument(document).filter(
      ({ range: { end } }) => end.line >= range.start.line && end.line <= range.end.line,
    );
  }

  formatDocumentOnType(): TextEdit[] {
    return [];
  }
}
