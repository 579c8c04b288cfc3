import { css } from './css.js';

export const CONTROLS = css`
  button,
  input {
    margin: 0;
    color: inherit;
    font: inherit;
  }
  button {
    padding: 0;
    border: 0;
    background: none;
    text-align: inherit;
  }
  button:enabled,
  summary {
    cursor: pointer;
  }
  button:disabled {
    opacity: 0.45;
  }
  :focus-visible {
    outline: 2px solid var(--focus);
    outline-offset: 1px;
  }
  .scroller :focus-visible {
    outline-offset: -1px;
  }
  .link {
    color: var(--link);
  }
  .link:enabled:hover,
  button.name:hover,
  th button:hover {
    color: var(--link);
    text-decoration: underline;
  }
  .action {
    padding: 3px 11px;
    border: 1px solid var(--vscode-button-border, var(--vscode-contrastBorder, transparent));
    border-radius: 3px;
    background: var(--vscode-button-background, #0072b2);
    color: var(--vscode-button-foreground, #fff);
  }
  .action:enabled:hover {
    background: var(--vscode-button-hoverBackground, #005f94);
  }
  .fixes .action + .action:enabled {
    border-color: var(--vscode-contrastBorder, var(--faint));
    background: none;
    color: inherit;
  }
  .fixes .action + .action:hover {
    text-decoration: underline;
  }
  input:not([type='range']) {
    min-width: 0;
    padding: 2px 7px;
    border: 1px solid var(--vscode-input-border, var(--border));
    border-radius: 3px;
    background: var(--vscode-input-background, var(--paper));
    color: var(--vscode-input-foreground, var(--ink));
  }
  input::placeholder {
    color: var(--vscode-input-placeholderForeground, var(--muted));
  }
  input[aria-invalid='true'] {
    outline: 2px solid var(--bad);
  }
  .live {
    display: flex;
    flex-direction: column;
    min-height: 100vh;
  }
  .live main {
    flex: 1;
  }
  .progress {
    position: fixed;
    z-index: 3;
    top: 10px;
    right: 12px;
    display: flex;
    align-items: center;
    gap: 10px;
    padding: 6px 12px;
    border: 1px solid var(--border);
    border-radius: 6px;
    background: var(--panel);
    animation: wait 0.4s;
  }
  /* Most solves are over before this ends, and so never flash a note. */
  @keyframes wait {
    from,
    to {
      visibility: hidden;
    }
  }
  progress {
    width: 70px;
    accent-color: var(--series-0);
  }
  .failure {
    position: sticky;
    z-index: 2;
    top: 0;
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: center;
    gap: 6px 16px;
    padding: 8px 16px;
    border-bottom: 1px solid var(--caution);
    background: var(--panel);
  }
  .what-if {
    position: sticky;
    z-index: 2;
    bottom: 0;
    order: 1;
    padding: 8px max(clamp(14px, 4vw, 40px), 50% - 480px);
    border-top: 1px solid var(--border);
    background: var(--panel);
  }
  .what-if-bar {
    display: flex;
    align-items: center;
    gap: 12px;
    white-space: nowrap;
  }
  .what-if-bar .result {
    flex: 1;
    overflow: hidden;
    color: var(--muted);
    text-overflow: ellipsis;
  }
  .disclosure {
    font-weight: 600;
  }
  .disclosure::before {
    content: '';
    display: inline-block;
    margin: 0 8px 1px 1px;
    padding: 2.5px;
    border: solid;
    border-width: 0 1.5px 1.5px 0;
    rotate: -45deg;
  }
  .disclosure[aria-expanded='true']::before {
    rotate: 45deg;
  }
  .params:not([hidden]) {
    display: grid;
    grid-template-columns: fit-content(28%) minmax(0, 1fr) 6em max-content;
    align-items: center;
    gap: 4px 10px;
    max-height: 26vh;
    margin: 3px -3px 0;
    padding: 3px;
    overflow-y: auto;
  }
  .what-if .filter {
    margin-top: 6px;
  }
  .params .paging {
    grid-column: 1 / -1;
  }
  .param {
    display: contents;
  }
  .changed > input {
    font-weight: 600;
  }
  .changed > input[type] {
    border-color: var(--caution);
  }
  .track {
    position: relative;
    display: flex;
  }
  .track input {
    width: 100%;
    accent-color: var(--series-0);
  }
  .track [role='alert'] {
    position: absolute;
    inset: -3px 0;
    overflow: hidden;
    background: var(--panel);
    color: var(--bad);
    text-align: right;
    white-space: nowrap;
  }
`;
