import { MarkupKind, type MarkupContent } from 'vscode-languageserver';

/** A piece of a hover or of a suggestion's docs. All but `prose` is shown as it is, so users' words stay text. */
export type Block =
  | { readonly title: string }
  | { readonly text: string }
  | { readonly list: readonly string[] }
  /** Lines of the language. */
  | { readonly code: string }
  /** Our own Markdown. */
  | { readonly prose: string };

export function markupKindFor(supported: readonly MarkupKind[] | undefined): MarkupKind {
  return supported?.includes(MarkupKind.Markdown) ? MarkupKind.Markdown : MarkupKind.PlainText;
}

export function render(blocks: readonly Block[], kind: MarkupKind): MarkupContent {
  return { kind, value: blocks.map(kind === MarkupKind.Markdown ? asMarkdown : asPlainText).join('\n\n') };
}

function asMarkdown(block: Block): string {
  if ('title' in block) return `**${escape(block.title.trim())}**`;
  if ('text' in block) return escape(block.text);
  if ('list' in block) return block.list.map((item) => `- ${escape(item)}`).join('\n');
  return 'code' in block ? fenced(block.code) : block.prose;
}

function asPlainText(block: Block): string {
  if ('title' in block) return block.title;
  if ('text' in block) return block.text;
  if ('list' in block) return block.list.map((item) => `- ${item}`).join('\n');
  return 'code' in block ? block.code : block.prose.replaceAll('`', '');
}

function escape(text: string): string {
  return (
    text
      .replace(/[\\`*_[\]<>#|~&$@]/g, '\\$&')
      // Bare addresses would turn into links, and these starts of a line into lists and headings.
      .replace(/:(?=\/\/)|(?<=www)\./gi, '\\$&')
      .replace(/^[ \t]+/gm, '')
      .replace(/^(\d*)([-+=]|(?<=\d)[.)](?!\S))/gm, '$1\\$2')
  );
}

/** A fence is closed only by one as long, so this one outdoes any that a name holds. */
function fenced(code: string): string {
  const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}rat\n${code}\n${fence}`;
}
