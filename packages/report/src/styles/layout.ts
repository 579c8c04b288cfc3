import { css } from './css.js';

export const LAYOUT = css`
  * {
    box-sizing: border-box;
  }
  html {
    scrollbar-gutter: stable;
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
  .masthead,
  .badges,
  .exports,
  .toolbar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 6px 12px;
  }
  .exports {
    margin-left: auto;
    color: var(--muted);
  }
  .toolbar {
    justify-content: space-between;
  }
  .badge {
    padding: 1px 9px;
    border: 1px solid var(--vscode-contrastBorder, transparent);
    border-radius: 1em;
    background: color-mix(in srgb, var(--tone) 13%, transparent);
    color: var(--tone);
    font-size: 0.88em;
    font-weight: 600;
    white-space: nowrap;
  }
  .answer {
    margin-top: 20px;
  }
  .headline {
    font-size: 1.35em;
    line-height: 1.25;
  }
  .headline strong {
    font-size: clamp(1.4em, 6vw, 2em);
    font-weight: 600;
    letter-spacing: -0.02em;
  }
  .headline strong:only-child {
    font-size: 1.4em;
  }
  .detail {
    margin-top: 6px;
    font-size: 1.08em;
    color: var(--muted);
  }
  .key-figures {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: 10px;
  }
  .key-figures > div {
    padding: 10px 14px;
    border: 1px solid var(--border);
    border-radius: 8px;
    background: var(--panel);
  }
  .key-figures dt,
  .key-figures .note {
    color: var(--muted);
    font-size: 0.92em;
  }
  .key-figures dd {
    font-size: 1.4em;
    font-weight: 600;
  }
  .key-figures .note {
    overflow: hidden;
    font-weight: 400;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .card {
    padding: 10px 14px;
    border: 1px solid var(--vscode-contrastBorder, transparent);
    border-left: 3px solid var(--tone);
    border-radius: 4px;
    background: color-mix(in srgb, var(--tone) 7%, var(--paper));
  }
  .results > .card,
  .problems,
  .stale-notice {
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
  .stale {
    opacity: 0.6;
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
  .fit {
    padding-top: 16px;
    border-top: 1px solid var(--border);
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
  .name {
    display: inline-block;
    max-width: 100%;
    overflow: hidden;
    text-overflow: ellipsis;
    vertical-align: bottom;
    white-space: nowrap;
  }
  @media (max-width: 500px) {
    .key-figures,
    .terms {
      grid-template-columns: minmax(0, 1fr);
    }
    .key-figures > div {
      display: grid;
      grid-template-columns: minmax(0, 1fr) auto;
      align-items: center;
      gap: 0 8px;
      padding: 6px 12px;
    }
    .key-figures dt {
      color: var(--ink);
    }
    .key-figures dt + dd {
      grid-area: 1 / 2 / 3;
      font-size: 1.15em;
    }
    .exports {
      width: 100%;
    }
  }
`;
