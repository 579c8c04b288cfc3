import { limitHint, sourceHint, type Hint } from '@rat/presenter';
import type { AstNode, LangiumDocument } from 'langium';
import type { InlayHintProvider } from 'langium/lsp';
import type { InlayHint, InlayHintParams } from 'vscode-languageserver';
import { spanOf } from '../syntax/span.js';
import { resultsOf, type RatLspServices } from './environment.js';
import { tokensOf } from './tokens.js';

/** Each testable source's planned time and dates, and a mark after each binding limit. */
export class RatInlayHintProvider implements InlayHintProvider {
  constructor(private readonly services: RatLspServices) {}

  async getInlayHints(document: LangiumDocument, { range }: InlayHintParams): Promise<InlayHint[]> {
    const settings = this.services.shared.workspace.ConfigurationProvider;
    const setting = (await settings.getConfiguration('rat', 'inlayHints')) as
      { enabled?: unknown } | undefined;
    const results =
      setting?.enabled === false ? undefined : await resultsOf(this.services, document, 'hints');
    if (!results?.figures) return [];
    const { figures, nodes } = results;
    const { textDocument, parseResult } = document;
    const [from, to] = [textDocument.offsetAt(range.start), textDocument.offsetAt(range.end)];

    function hintOn(node: AstNode, wording: () => Hint | undefined): InlayHint[] {
      const { offset, end } = spanOf(node);
      if (node.$cstNode?.root !== parseResult.value.$cstNode || end < from || offset > to) return [];
      const at = endOfHeading(node);
      const hint = from <= at && at <= to ? wording() : undefined;
      return hint ? [{ ...hint, position: textDocument.positionAt(at), paddingLeft: true }] : [];
    }
    return [
      ...nodes.sources.flatMap((node, index) => hintOn(node, () => sourceHint(figures, index))),
      ...nodes.limitsAndDeadline.flatMap((node, index) => hintOn(node, () => limitHint(figures, index))),
    ];
  }
}

/** After the last brace on the line that opens a body, where a hint that comes and goes moves no text. */
function endOfHeading(node: AstNode): number {
  const { end } = spanOf(node);
  const brace = tokensOf(node).find(({ text }) => text === '{');
  return brace && /[\r\n]/.test(brace.root.fullText.slice(brace.end, end)) ? brace.end : end;
}
