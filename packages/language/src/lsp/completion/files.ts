/** What comes from the disk: paths, and the columns and values of failure data. */
import type { Selection } from '@rat/fitting';
import { AstUtils, UriUtils, type LangiumDocument } from 'langium';
import { CompletionItemKind, type CancellationToken } from 'vscode-languageserver';
import type { Data } from '../../generated/ast.js';
import { symbolsOf } from '../../services/symbols.js';
import { quote, readName, writeName } from '../../syntax/names.js';
import { ofType, type Syntax } from '../../syntax/parts.js';
import type { Cursor, Suggestion } from '../cursor.js';
import type { DataQuery, Environment } from '../environment.js';
import { locate } from '../locations.js';

const DATA_FILE = /\.(csv|tsv|txt|dat|json|xlsx)$/i;
const MODEL_FILE = /\.rat$/i;
/** Hidden files, and the lock files that Excel keeps beside an open workbook. */
const HIDDEN = /^(\.|~\$)/;
/** A column of summaries has a value for each row, and nobody scrolls through those. */
const MOST_VALUES = 500;

/** Inside the quotes of a path, the folders and files that can follow the last slash. */
export async function pathSuggestions(
  { uri }: LangiumDocument,
  cursor: Cursor,
  environment: Environment,
): Promise<Suggestion[]> {
  const { current, offset } = cursor;
  const wanted = filesWanted(cursor);
  if (!wanted || !current?.image.startsWith('"')) return [];
  const typed = /^"(?:.*[/\\])?/.exec(current.image.slice(0, offset - current.offset))?.[0] ?? '"';
  const isClosed = current.kind === 'string';
  const replaces = { offset: current.offset + typed.length, end: isClosed ? current.end - 1 : offset };

  const folder = locate(uri, readName(`${typed}"`) || '.');
  if (!folder) return [];
  return (await environment.listFolder(folder))
    .filter(({ name, isFolder }) => !HIDDEN.test(name) && (isFolder || wanted.test(name)))
    .filter(({ name }) => !UriUtils.equals(UriUtils.joinPath(folder, name), uri))
    .sort((a, b) => Number(a.isFolder) - Number(b.isFolder) || a.name.localeCompare(b.name))
    .map(({ name, isFolder }) => ({
      label: isFolder ? `${name}/` : name,
      kind: isFolder ? CompletionItemKind.Folder : CompletionItemKind.File,
      text: quote(name).slice(1, -1) + (isFolder ? '/' : isClosed ? '' : '"'),
      replaces,
      leadsOn: isFolder,
    }));
}

function filesWanted({ call, line, state }: Cursor): RegExp | undefined {
  if (!state.terminals.has('NAME')) return undefined;
  if (call) return call.callee === 'fit' && call.argument === 'data' ? DATA_FILE : undefined;
  const keyword = line.at(0)?.image;
  return keyword === 'import' ? MODEL_FILE : keyword === 'file' ? DATA_FILE : undefined;
}

/** The columns of the data at the cursor, the values in one of them, or its components. The commonest come first. */
export async function dataSuggestions(
  { file }: Syntax,
  cursor: Cursor,
  environment: Environment,
  token?: CancellationToken,
): Promise<Suggestion[]> {
  const wanted = dataWanted(cursor);
  const named = cursor.call ? cursor.call.given.get('data') : cursor.before.at(1);
  if (!wanted || !named) return [];
  const name = readName(named.image);
  const data = symbolsOf(file).Data.get(name);
  const source = data ? sourceOf(data, wanted === 'components') : { paths: [name], selection: {} };
  const entries = await environment.listData(
    AstUtils.getDocument(data ?? file),
    { ...source, wanted },
    token,
  );

  const { line, call, current } = cursor;
  const listed = new Set(
    call || wanted === 'columns' ? [] : line.slice(3).map(({ image }) => readName(image)),
  );
  const isBareColumn = wanted === 'columns' && line.length === 1 && current?.kind !== 'string';
  return entries
    .filter((entry) => entry.name !== '' && !listed.has(entry.name))
    .slice(0, MOST_VALUES)
    .map(({ name: label, rows }) => ({
      label,
      kind: wanted === 'columns' ? CompletionItemKind.Field : CompletionItemKind.Value,
      detail: rows === undefined ? undefined : `${rows} ${rows === 1 ? 'row' : 'rows'}`,
      text: isBareColumn ? writeName(label) : quote(label),
    }));
}

function dataWanted({ call, line, place, state }: Cursor): DataQuery['wanted'] | undefined {
  if (!state.terminals.has('NAME')) return undefined;
  if (call) return call.callee === 'fit' && call.argument === 'component' ? 'components' : undefined;
  if (place !== 'data') return undefined;
  if (line[0].image === 'column') return line.length > 1 ? 'columns' : undefined;
  if (!/^(only|except)$/.test(line[0].image)) return undefined;
  return line.length > 1 ? { column: readName(line[1].image) } : 'columns';
}

/** While the body itself is being typed, only its files and its sheet are relied on. */
function sourceOf({ members }: Data, isWhole: boolean): Omit<DataQuery, 'wanted'> {
  const paths = ofType(members, 'DataFiles').flatMap((files) => files.paths.map(({ text }) => text));
  const option = (kind: string): string | undefined =>
    ofType(members, 'DataOption').find((line) => line.kind === kind)?.value?.text;
  if (!isWhole) return { paths, selection: { sheet: option('sheet') } };
  const filters = (kind: string): Selection['only'] =>
    ofType(members, 'DataFilter')
      .filter((filter) => filter.kind === kind && filter.column && filter.values.length > 0)
      .map(({ column, values }) => ({ column: column.text, values: values.map(({ text }) => text) }));
  const roles = ofType(members, 'DataColumn').filter(({ role, header }) => role && header);
  const columns = Object.fromEntries(roles.map(({ role, header }) => [role.text, header.text]));
  const [sheet, layout, dates] = ['sheet', 'layout', 'dates'].map(option);
  return {
    paths,
    selection: { sheet, layout, dates, columns, only: filters('only'), except: filters('except') },
  };
}
