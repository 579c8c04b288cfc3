import { css } from './css.js';

/** The masthead, the headline and the key figures. */
export const ANSWER = css`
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
    grid-template-columns: repeat(3, 1fr);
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
    font-size: clamp(1.2em, 2.6vw, 1.4em);
    font-weight: 600;
  }
  .key-figures dt + dd {
    white-space: nowrap;
  }
  .key-figures .note {
    display: -webkit-box;
    overflow: hidden;
    font-weight: 400;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
  }
  @media (max-width: 500px) {
    .key-figures {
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
