import type { Declaration } from '@rat/core';
import type { ComponentChildren, VNode } from 'preact';
import { columnFormat } from './column-format.js';
import { useFilter } from './filter.js';
import { useHost, useRemembered } from './host.js';
import { usePaging } from './paging.js';
import { Name } from './text.js';

export interface Column<Row> {
  readonly title: string;
  readonly unit?: string;
  /** What it sorts by and, without `cell`, shows. A column that has no value in any row is left out. */
  readonly value: (row: Row) => number | string | undefined;
  readonly cell?: (row: Row) => ComponentChildren;
  readonly isText?: boolean;
}

interface Props<Row> {
  readonly id: string;
  /** What a row is, in the singular: the title of the first column. */
  readonly noun: string;
  /** The most telling first: that is the order until the reader picks another. */
  readonly rows: readonly Row[];
  readonly columns: readonly Column<Row>[];
  /** How many rows a stand-alone report holds. */
  readonly reportRows?: number;
}

/** `column` is a title, or empty for the names: positions move as columns come and go. */
interface Order {
  readonly column: string;
  readonly direction: 'ascending' | 'descending';
}

export const LIVE_ROWS = 12;

/** A table that sorts, filters and pages, and whose names lead to their lines. */
export function DataTable<Row extends Declaration>({
  id,
  noun,
  rows,
  columns,
  reportRows = 200,
}: Props<Row>): VNode {
  const [order, setOrder] = useRemembered<Order | null>(`${id}.order`, null);
  const names: Column<Row> = { title: noun, value: ({ name }) => name, isText: true };
  const filled = columns.filter(({ value }) => rows.some((row) => value(row) !== undefined));
  const all = [names, ...filled];
  const keyOf = (column: Column<Row>): string => (column === names ? '' : column.title);
  const sortedBy = all.find((column) => keyOf(column) === order?.column);
  const plural = `${noun.toLowerCase()}s`;
  const { matches, field } = useFilter(id, plural, rows);
  const ordered = order && sortedBy ? sorted(matches, sortedBy, order) : matches;
  const { shown, footer } = usePaging(id, ordered, { live: LIVE_ROWS, report: reportRows }, plural);
  const cells = filled.map((column) => cellsOf(column, shown));

  return (
    <div class="table" data-testid={id}>
      {field}
      <div class="scroller" role="group" aria-label={`${noun} table`}>
        <table>
          <thead>
            <tr>
              {all.map((column) => (
                <Heading
                  column={column}
                  direction={column === sortedBy ? order?.direction : undefined}
                  onSort={(direction) => setOrder({ column: keyOf(column), direction })}
                />
              ))}
            </tr>
          </thead>
          <tbody>
            {shown.map((row, rowIndex) => (
              <tr>
                <th scope="row">
                  <Name of={row} />
                </th>
                {filled.map((column, columnIndex) => (
                  <td class={column.isText ? undefined : 'number'}>{cells[columnIndex][rowIndex]}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {footer}
    </div>
  );
}

interface HeadingProps {
  readonly column: Pick<Column<never>, 'title' | 'unit' | 'isText'>;
  readonly direction?: Order['direction'];
  readonly onSort: (direction: Order['direction']) => void;
}

function Heading({ column: { title, unit, isText }, direction, onSort }: HeadingProps): VNode {
  const wantsAscending = direction ? direction === 'descending' : isText;
  const label = <bdi title={title}>{title}</bdi>;
  return (
    <th scope="col" class={isText ? undefined : 'number'} aria-sort={direction}>
      {useHost() ? (
        <button onClick={() => onSort(wantsAscending ? 'ascending' : 'descending')}>{label}</button>
      ) : (
        label
      )}
      {unit && <small>{unit}</small>}
    </th>
  );
}

function cellsOf<Row>({ value, cell }: Column<Row>, rows: readonly Row[]): ComponentChildren[] {
  const values = rows.map(value);
  const format = columnFormat(values.filter((each) => typeof each === 'number'));
  return values.map((each, index) => {
    if (each === undefined) return null;
    if (cell) return cell(rows[index]);
    return typeof each === 'number' ? format(each) : each;
  });
}

/** Rows with no value come last either way. */
function sorted<Row>(rows: readonly Row[], { value }: Column<Row>, { direction }: Order): Row[] {
  const collator = new Intl.Collator(undefined, { numeric: true });
  const sign = direction === 'ascending' ? 1 : -1;
  return rows
    .map((row) => ({ row, key: value(row) }))
    .sort(({ key: a }, { key: b }) => {
      if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
      return (
        sign * (typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(`${a}`, `${b}`))
      );
    })
    .map(({ row }) => row);
}
