import { css } from './css.js';

/** Cards, lists and terms. */
export const NOTES = css`
  .card {
    padding: 10px 14px;
    border: 1px solid var(--vscode-contrastBorder, transparent);
    border-left: 3px solid var(--tone);
    border-radius: 4px;
    background: color-mix(in srgb, var(--tone) 7%, var(--paper));
  }
  .results > .card,
  .problems {
    margin-top: 16px;
  }
  summary {
    color: var(--muted);
  }
  .card summary {
    color: inherit;
  }
  .card h2,
  .card summary {
    font-size: 1em;
    font-weight: 600;
  }
  .messages {
    display: grid;
    grid-template-columns: max-content minmax(0, 1fr);
    column-gap: 14px;
  }
  .messages > li {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: subgrid;
    align-items: baseline;
    padding: 4px 0;
  }
  .related {
    color: var(--muted);
    font-size: 0.92em;
  }
  .line {
    white-space: nowrap;
  }
  .fixes {
    display: flex;
    flex-wrap: wrap;
    gap: 6px 16px;
    margin-top: 6px;
  }
  .card > .fixes {
    padding: 10px 0 2px;
    border-top: 1px solid var(--border);
  }
  .fix {
    font-weight: 600;
  }
  .fix::before {
    content: 'Fix: ';
    color: var(--muted);
  }
  .stale-notice {
    position: sticky;
    z-index: 1;
    top: 0;
    margin-top: 10px;
    padding: 6px 0;
    border-bottom: 1px solid var(--caution);
    background: var(--paper);
  }
  .stale {
    opacity: 0.75;
    filter: grayscale(1);
  }
  .reasons li {
    margin-top: 4px;
  }
  .prices {
    counter-reset: rank;
  }
  .prices li {
    position: relative;
    display: flex;
    justify-content: space-between;
    gap: 0 16px;
    padding: 6px 0 6px 34px;
    counter-increment: rank;
  }
  .prices li::before {
    content: counter(rank);
    position: absolute;
    top: 9px;
    left: 0;
    min-width: 22px;
    border: 1px solid var(--border);
    border-radius: 11px;
    color: var(--muted);
    font-size: 0.88em;
    line-height: 20px;
    text-align: center;
  }
  .prices li > div {
    min-width: 0;
  }
  .worth {
    flex: none;
    font-variant-numeric: tabular-nums;
  }
  .subject {
    display: flex;
    flex-wrap: wrap;
    gap: 0 8px;
  }
  .subject .name,
  figcaption .name {
    font-weight: 600;
  }
  .terms {
    display: grid;
    grid-template-columns: max-content minmax(0, 1fr);
    gap: 4px 20px;
  }
  .terms dt {
    font-weight: 600;
  }
  .fit + .fit {
    margin-top: 36px;
  }
  .fit > h3 {
    font-size: 1.1em;
  }
  .fit > h3 + *,
  .fit > .card {
    margin-top: 6px;
  }
  .path {
    margin-right: 4px;
    color: var(--ink);
    font-family: var(--vscode-editor-font-family, monospace);
    font-size: 0.92em;
  }
  @media (max-width: 500px) {
    .prices li {
      flex-direction: column;
    }
    .terms {
      grid-template-columns: minmax(0, 1fr);
    }
  }
`;
