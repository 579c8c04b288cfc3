import { convert, type TimeUnit } from '@rat/core';
import { DataError } from '../data-error.js';
import { quoted } from '../words.js';
import { cellError, rowName, type Column, type Table } from './table.js';

/** 1:30, 26:03:04.5, and "1 day, 2:03:04" as Python writes it. */
const DURATION = /^(?:(\d{1,6}) days?,? )?(\d{1,9}):([0-5]\d)(?::([0-5]\d))?([.,]\d{1,9})?$/;

const THREE_FIELDS = /:\w+:/;
const MINUTES = /\bm+:s|\bmin(ute)?s?\b/i;

export function isDuration(cell: string): boolean {
  return DURATION.test(cell);
}

/** The column, marked as one of durations. They are read in hours, unless its name speaks of minutes. */
export function asDurations(column: Column): Column {
  const { name, unit } = column;
  const isMinutes = !THREE_FIELDS.test(name) && !/\bh(ours?|rs?|h)?\b/i.test(name) && MINUTES.test(name);
  const isHours = !THREE_FIELDS.test(name) && (/\bh+:m/i.test(name) || unit?.name === 'hour');
  const firstOfTwo = isMinutes ? 'minute' : isHours ? 'hour' : undefined;
  return { ...column, unit: { name: firstOfTwo ?? 'hour', divisor: 1 }, durations: { firstOfTwo } };
}

export function readDurations(table: Table, column: Column): number[] {
  return column.cells.map((cell, i) => {
    if (cell === '0') return 0;
    const parts: (string | undefined)[] | null = DURATION.exec(cell);
    if (!parts) throw cellError(table, column, i, 'is not a duration such as 1:30:00');
    const [, days = 0, first, second, third, fraction = ''] = parts;
    const firstUnit = third ? 'hour' : column.durations?.firstOfTwo;
    if (!firstUnit)
      throw new DataError(
        `In ${rowName(table, i)}, ${quoted(column.name)} holds ${quoted(cell)}, which may be hours and minutes, or minutes and seconds. End the column's name with (h:mm) or (mm:ss).`,
      );
    const sixtieths = 60 * Number(first) + Number(second);
    const last = (third ? 60 * sixtieths + Number(third) : sixtieths) + Number(fraction.replace(',', '.'));
    const seconds = 86_400 * Number(days) + (third || firstUnit === 'minute' ? last : 60 * last);
    return convert(seconds, 'time', 'second', unitOf(column));
  });
}

/** What a column of durations may have been rounded to, in its own unit. */
export function durationStep(column: Column): number {
  const step = column.durations?.firstOfTwo === 'hour' ? 'minute' : 'second';
  return convert(1, 'time', step, unitOf(column));
}

function unitOf({ unit }: Column): TimeUnit {
  return unit?.name ?? 'hour';
}
