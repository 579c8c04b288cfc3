import { css } from './css.js';

/** Type, and the rhythm of the page. */
export const LAYOUT = css`
  * {
    box-sizing: border-box;
  }
  html {
    scrollbar-gutter: stable;
  }
  /* Keeps the focus clear of the bars. The bars' own controls never could be, and would scroll the page at each key. */
  html:has(main :focus) {
    scroll-padding: 48px 0 40vh;
  }
  body {
    margin: 0;
    padding: 0;
    background: var(--paper);
    color: var(--ink);
    font: var(--vscode-font-size, 14px) / 1.5 var(--vscode-font-family, system-ui, sans-serif);
    overflow-wrap: anywhere;
  }
  h1,
  h2,
  h3,
  h4,
  p,
  dl,
  dd,
  ul,
  ol,
  figure {
    margin: 0;
    padding: 0;
  }
  h1,
  h2,
  h3,
  h4,
  b {
    font-weight: 600;
  }
  h1 {
    font-size: 1.1em;
  }
  h2 {
    font-size: 1.25em;
  }
  h3,
  h4 {
    font-size: 1em;
  }
  ul,
  ol {
    list-style: none;
  }
  small {
    font-size: 0.88em;
    font-weight: 400;
  }
  small,
  .muted,
  .lead,
  .caption,
  .line,
  .paging {
    color: var(--muted);
  }
  main {
    width: 100%;
    max-width: 1040px;
    margin: 0 auto;
    padding: 20px clamp(14px, 4vw, 40px) 40px;
  }
  section,
  footer {
    margin-top: 44px;
  }
  section > * + *,
  .fit > * + *,
  .sweep > * + *,
  .problems > * + * {
    margin-top: 16px;
  }
  section > h3,
  section > div > h3 {
    margin-top: 24px;
  }
  section > h3 + * {
    margin-top: 4px;
  }
  footer {
    padding-top: 16px;
    border-top: 1px solid var(--border);
    color: var(--muted);
    font-size: 0.92em;
  }
  .name {
    display: inline-block;
    max-width: 100%;
    overflow: hidden;
    text-overflow: ellipsis;
    vertical-align: bottom;
    white-space: nowrap;
  }
`;
