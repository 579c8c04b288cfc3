import { css } from './css.js';

export const TABLES = css`
  .scroller {
    overflow-x: auto;
  }
  table {
    width: 100%;
    border-collapse: collapse;
    font-variant-numeric: tabular-nums;
    overflow-wrap: normal;
  }
  th,
  td {
    padding: 5px 0 5px clamp(8px, 1.6vw, 14px);
    border-bottom: 1px solid var(--grid);
    font-weight: 400;
    text-align: left;
    white-space: nowrap;
  }
  th:first-child {
    position: sticky;
    left: 0;
    padding: 5px 6px 5px 0;
    background: var(--paper);
  }
  th .name {
    max-width: min(24em, 30vw);
  }
  thead th {
    border-bottom-color: var(--faint);
    font-size: 0.92em;
    font-weight: 600;
    vertical-align: top;
    white-space: normal;
  }
  thead small {
    display: block;
    white-space: nowrap;
  }
  th[aria-sort] button::after {
    content: ' ↓';
  }
  th[aria-sort='ascending'] button::after {
    content: ' ↑';
  }
  .number {
    text-align: right;
  }
  .prose {
    min-width: 18em;
    white-space: normal;
  }
  .chosen > * {
    font-weight: 600;
  }
  .ranking tbody > tr > * {
    padding-block: 3px;
  }
  .parameters .scroller {
    margin-top: 10px;
  }
  .filter {
    display: flex;
    align-items: center;
    justify-content: flex-end;
    gap: 10px;
    color: var(--muted);
  }
  .table .filter {
    margin-bottom: 6px;
  }
  .filter input {
    width: 14em;
  }
  .paging {
    display: flex;
    flex-wrap: wrap;
    gap: 0 12px;
    margin-top: 8px;
    font-size: 0.92em;
  }
  .matrix + .paging {
    margin-top: 2px;
  }
  .matrix .table {
    width: fit-content;
    max-width: 100%;
  }
  .matrix th:first-child {
    padding-right: 16px;
  }
  .matrix .number {
    width: 7em;
    padding: 2px;
    text-align: center;
  }
  .matrix thead th {
    padding-block: 5px;
    vertical-align: baseline;
    white-space: nowrap;
  }
  .matrix thead .number bdi {
    display: block;
    max-width: 8em;
    margin: auto;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .matrix thead tr:not(:has(th:nth-child(5))) bdi {
    max-width: min(16em, 18vw);
    padding-inline: 4px;
  }
  .matrix thead button {
    display: inline-flex;
    white-space: pre;
  }
  .heat {
    display: block;
    padding: 3px 8px;
    border-radius: 3px;
    background: color-mix(in srgb, var(--series-0) var(--shade, 7%), var(--paper));
  }
  .shade-1 {
    --shade: 15%;
  }
  .shade-2 {
    --shade: 24%;
  }
  .shade-3 {
    --shade: 33%;
  }
  .shade-4 {
    --shade: 42%;
  }
`;
