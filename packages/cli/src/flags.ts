/** The flags that several commands share, and the reading of their values. */
import { COLUMN_ROLES, DATE_ORDERS, LAYOUTS, type ColumnRole, type Filter } from '@rat/fitting/selection';
import { InvalidArgumentError, Option } from 'commander';
import type { Settings } from './settings.js';
import { styleFor } from './text/style.js';
import type { Layout } from './text/table.js';

export interface OutputFlags {
  readonly json?: boolean;
  readonly all?: boolean;
}

export interface SetFlags {
  readonly set?: Settings;
}

/** How to read failure data, as `rat fit` and `rat init` take it. */
export interface DataFlags {
  readonly release?: string;
  readonly since?: string;
  readonly until?: string;
  readonly only?: readonly Filter[];
  readonly except?: readonly Filter[];
  readonly column?: Readonly<Partial<Record<ColumnRole, string>>>;
  readonly component?: readonly string[];
  readonly testers?: number;
  readonly sheet?: string;
  readonly layout?: string;
  readonly dates?: string;
  readonly unit?: string;
}

const MAX_ROWS = 40;
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const DATE = /^\d{4}-\d\d-\d\d$/;

const choices = (table: object): string => Object.keys(table).join(', ');

export const JSON_FLAG = new Option('--json', 'print one JSON value, whatever the status');
export const ALL_FLAG = new Option('--all', `list every row, not only the first ${MAX_ROWS}`);
export const OUTPUT_FLAG = new Option('-o, --output <path>', 'where to write it (default: standard output)');
export const SET_FLAG = new Option(
  '--set <name=value>',
  "give a param another value, in the param's own unit or as 2027-03-26; may be repeated",
).argParser(addSetting);

export const DATA_FLAGS = [
  new Option('--release <name>', 'keep the bugs of this release, its patch releases included'),
  new Option('--since <start>', 'where the clock starts: a date or a time'),
  new Option('--until <end>', 'where observation ends: a date, a time or a number'),
  new Option('--only <column=value>', 'keep only such rows; * is any text; may be repeated').argParser(
    addFilter,
  ),
  new Option('--except <column=value>', 'leave out such rows; may be repeated').argParser(addFilter),
  new Option('--column <role=header>', `say what a column is: ${choices(COLUMN_ROLES)}`).argParser(addColumn),
  new Option('--component <name>', "a component of a tracker's export; may be repeated").argParser(
    (name, earlier: readonly string[] = []) => [...earlier, name],
  ),
  new Option('--testers <count>', 'how many testers made the history').argParser(parseTesters),
  new Option('--sheet <name>', 'the sheet of a workbook'),
  new Option('--layout <layout>', `${choices(LAYOUTS)} (default: detected)`),
  new Option('--dates <order>', `${choices(DATE_ORDERS)}, where the file leaves it open`),
  new Option('--unit <unit>', "the unit of the file's times"),
];

export function layoutFor(stream: NodeJS.WriteStream, { all }: OutputFlags = {}): Layout {
  return { style: styleFor(stream), maxRows: all ? Infinity : MAX_ROWS };
}

export function addPeriod(text: string, earlier: readonly object[] = []): object[] {
  const [from, to, ...rest] = text.split(':').map(numberIn);
  if (rest.length > 0 || !(from >= 0 && to > from)) {
    throw new InvalidArgumentError(
      "Write it as FROM:TO, such as 91:182: two bare numbers from the data's start, the second the larger.",
    );
  }
  return [...earlier, { from, to }];
}

export function parseChance(text: string): number {
  const chance = text.endsWith('%') ? numberIn(text.slice(0, -1)) / 100 : numberIn(text);
  if (!(chance >= 0 && chance <= 1))
    throw new InvalidArgumentError('Write it as 80% or 0.8, between 0% and 100%.');
  return chance;
}

function addSetting(setting: string, earlier: Settings | undefined): Settings {
  const [, name, value] = /^(.+)=(.*)$/.exec(setting)?.map((part) => part.trim()) ?? [];
  if (!name) throw new InvalidArgumentError('Write it as name=value.');
  // A model writes its dates in quotes, which may have been copied along.
  const date = value.replace(/^"(.*)"$/, '$1');
  if (!DATE.test(date) && Number.isNaN(numberIn(value))) {
    throw new InvalidArgumentError(
      "The value is a bare number, such as 2.5, which is taken in the param's own unit, or a date, such as 2027-03-26.",
    );
  }
  return { ...earlier, [name.normalize()]: DATE.test(date) ? date : numberIn(value) };
}

function addFilter(text: string, earlier: readonly Filter[] = []): Filter[] {
  const [column, value] = pairIn(text, 'COLUMN=VALUE, such as Resolution=Duplicate');
  const known = earlier.findIndex((filter) => filter.column.toLowerCase() === column.toLowerCase());
  if (known < 0) return [...earlier, { column, values: [value] }];
  return earlier.with(known, { column, values: [...earlier[known].values, value] });
}

function addColumn(text: string, earlier: DataFlags['column']): DataFlags['column'] {
  const [role, header] = pairIn(text, 'ROLE=HEADER, such as "created=Filed on"');
  if (!Object.hasOwn(COLUMN_ROLES, role))
    throw new InvalidArgumentError(`There is no role "${role}". Choose from ${choices(COLUMN_ROLES)}.`);
  return { ...earlier, [role]: header };
}

function parseTesters(text: string): number {
  const testers = numberIn(text);
  if (!(testers > 0)) throw new InvalidArgumentError('It is a number above 0.');
  return testers;
}

/** Splits at the first `=`: a value may hold more of them. */
function pairIn(text: string, form: string): [string, string] {
  const [, name, value] = /^([^=]+)=(.*)$/s.exec(text)?.map((part) => part.trim()) ?? [];
  if (!name) throw new InvalidArgumentError(`Write it as ${form}.`);
  return [name, value];
}

/** NaN unless the text is a finite decimal number. */
function numberIn(text: string): number {
  return NUMBER.test(text.trim()) && Number.isFinite(Number(text)) ? Number(text) : NaN;
}
