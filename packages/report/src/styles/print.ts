import { css } from './css.js';

export const PRINT = css`
  @page {
    margin: 16mm;
    @bottom-right {
      content: counter(page) ' / ' counter(pages);
      font: 8pt sans-serif;
    }
  }
  @media print {
    body {
      font-size: 9.5pt;
      print-color-adjust: exact;
    }
    main {
      max-width: none;
      padding: 0;
    }
    section,
    footer {
      margin-top: 28px;
    }
    section > header,
    h3,
    .toolbar,
    .fit > .caption {
      break-after: avoid;
    }
    section > header,
    figure,
    tr,
    li,
    footer,
    .card:not(:has(li:nth-child(7))),
    .pair,
    .fit,
    table:not(:has(tr:nth-child(13))),
    .terms {
      break-inside: avoid;
    }
    .scroller {
      overflow: visible;
    }
    th,
    td {
      padding-block: 3px;
    }
    td:not(.number) {
      white-space: normal;
    }
    th:first-child {
      position: static;
      padding-block: 3px;
    }
    /* Paper has no tooltips, so names wrap instead of being cut short. */
    .name,
    .legend bdi,
    .matrix thead .number bdi {
      overflow-wrap: anywhere;
      white-space: normal;
    }
    .matrix .number {
      width: auto;
      padding-inline: 4px;
      min-width: 4.5em;
    }
    /* Five or more headings do not fit side by side without breaking their words. */
    .matrix thead tr:has(th:nth-child(6)) .number bdi {
      max-width: none;
      max-height: 36em;
      line-height: 1.2;
      text-align: end;
      writing-mode: vertical-rl;
    }
    .matrix thead th {
      vertical-align: bottom;
    }
    th .name {
      width: max-content;
      max-width: 13em;
    }
  }
`;
