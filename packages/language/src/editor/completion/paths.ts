import { CompletionItemKind } from 'vscode-languageserver';
import { quote, readName } from '../../syntax/names.js';
import type { Cursor } from '../cursor.js';
import type { ListFolder, Suggestion } from './suggestion.js';

const DATA_FILE = /\.(csv|tsv|txt|dat|json|xlsx)$/i;
/** Hidden files, and the lock files that Excel keeps beside an open workbook. */
const HIDDEN = /^(\.|~\$)/;

/** Inside the quotes of `data:`, the folders and data files that can follow the last slash. */
export async function pathSuggestions(
  { call, current, offset }: Cursor,
  listFolder: ListFolder,
): Promise<Suggestion[]> {
  if (call?.callee !== 'fit' || call.argument !== 'data' || !current?.image.startsWith('"')) return [];
  const folder = /^"(?:.*[/\\])?/.exec(current.image.slice(0, offset - current.offset))?.[0] ?? '"';
  const isClosed = current.kind === 'string';
  const replaces = { offset: current.offset + folder.length, end: isClosed ? current.end - 1 : offset };

  const entries = await listFolder(readName(`${folder}"`));
  return entries
    .filter(({ name, isFolder }) => !HIDDEN.test(name) && (isFolder || DATA_FILE.test(name)))
    .sort((a, b) => Number(a.isFolder) - Number(b.isFolder) || a.name.localeCompare(b.name))
    .map(({ name, isFolder }) => ({
      label: isFolder ? `${name}/` : name,
      kind: isFolder ? CompletionItemKind.Folder : CompletionItemKind.File,
      text: quote(name).slice(1, -1) + (isFolder ? '/' : isClosed ? '' : '"'),
      replaces,
      leadsOn: isFolder,
    }));
}
