import { InvalidArgumentError, Option } from 'commander';
import { styleFor } from './text/style.js';
import type { Layout } from './text/table.js';

export interface OutputFlags {
  readonly json?: boolean;
  readonly all?: boolean;
}

export interface SetFlags {
  readonly set?: Readonly<Record<string, number>>;
}

const MAX_ROWS = 40;
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

export const JSON_FLAG = new Option('--json', 'print one JSON value, whatever the status');
export const ALL_FLAG = new Option('--all', `list every row, not only the first ${MAX_ROWS}`);
export const SET_FLAG = new Option(
  '--set <name=value>',
  "give a param another value, in the param's own unit; may be repeated",
).argParser(addSetting);

export function layoutFor(stream: NodeJS.WriteStream, { all }: OutputFlags = {}): Layout {
  return { style: styleFor(stream), maxRows: all ? Infinity : MAX_ROWS };
}

function addSetting(setting: string, earlier: SetFlags['set']): SetFlags['set'] {
  const [, name, value] = /^(.+)=(.*)$/.exec(setting)?.map((part) => part.trim()) ?? [];
  if (!name) throw new InvalidArgumentError('Write it as name=value.');
  if (!NUMBER.test(value) || !Number.isFinite(Number(value))) {
    throw new InvalidArgumentError(
      "The value is a bare number, such as 2.5, and is taken in the param's own unit.",
    );
  }
  return { ...earlier, [name.normalize()]: Number(value) };
}
