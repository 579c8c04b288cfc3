import { convert, formatNumber } from '@rat/core';
import { differences, runningSums } from '../../arithmetic.js';
import { DataError } from '../../data-error.js';
import type { Layout } from '../../selection.js';
import { quoted } from '../../words.js';
import { durationStep } from '../durations.js';
import { rowName, type Column, type Table } from '../table.js';

/** A column's numbers, and the layout that would use them and not the other column's. */
interface Figures {
  readonly column: Column;
  readonly values: readonly number[];
  readonly layout: Layout;
}

/** Throws unless `totals` is the running sum of `steps`, as far as the digits of a file of times can show. */
export function checkAgreement(table: Table, steps: Figures, totals: Figures): void {
  const [from, to] = [steps.column.unit?.name, totals.column.unit?.name];
  const inTotalsUnit = (value: number): number => (from && to ? convert(value, 'time', from, to) : value);
  const allowance = steps.layout === 'gaps' ? inTotalsUnit(lastPlace(steps)) / 2 + lastPlace(totals) : 0;
  const expected = steps.values.map(inTotalsUnit);
  const row = differences(totals.values).findIndex(
    (rise, i) => Math.abs(rise - expected[i]) > allowance + 1e-12 * totals.values[i],
  );
  if (row < 0) return;

  const sums = runningSums(expected);
  const [stepName, totalName] = [steps, totals].map(({ column }) => quoted(column.name));
  const [sum, total] = [sums[row], totals.values[row]].map((value) => formatNumber(value, 12));
  throw new DataError(
    `The columns contradict each other in ${rowName(table, row)}: ${stepName} adds up to ${sum}, but ${totalName} is ${total}.` +
      commonFactor(sums, totals.values, totalName) +
      ` Correct the file, or set layout to "${steps.layout}" to use ${stepName} or to "${totals.layout}" to use ${totalName}.`,
    { option: 'layout', choices: [steps.layout, totals.layout] },
  );
}

/** The finest decimal place in use: 0.01 for 2.45. */
function lastPlace({ column, values }: Figures): number {
  if (column.durations) return durationStep(column);
  const fits = (place: number): boolean =>
    values.every((value) => Math.abs(value / place - Math.round(value / place)) < 1e-6);
  return [1, 0.1, 0.01, 1e-3, 1e-4, 1e-5, 1e-6].find(fits) ?? 1e-7;
}

function commonFactor(sums: readonly number[], totals: readonly number[], name: string): string {
  const factor = sums[sums.length - 1] / totals[totals.length - 1];
  if (sums.length < 3 || !sums.every((sum, i) => Math.abs(sum - factor * totals[i]) <= 1e-6 * sum)) return '';
  const operation = factor > 1 ? `divided by ${formatNumber(factor)}` : `times ${formatNumber(1 / factor)}`;
  return ` In every row ${name} is that sum ${operation}, as if in another unit.`;
}
