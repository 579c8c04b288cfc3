import { css } from './css.js';

const DARK = css`
  color-scheme: dark;
  --own-paper: #1b1d21;
  --own-ink: #e2e4e8;
  --series-0: #4aa3e8;
  --series-1: #e69f00;
  --series-2: #2cbf94;
  --series-3: #e08fbc;
  --series-4: #b5e2fa;
  --series-5: #e8681c;
  --series-6: #f0e442;
  --good: #4cc9a0;
  --caution: #e6b450;
  --bad: #ff8a75;
`;

/** VS Code's variables where there are any. The series follow Okabe and Ito's palette for colour-blind readers. */
export const THEME = css`
  :root {
    --own-paper: #fff;
    --own-ink: #1f2328;
    --series-0: #0072b2;
    --series-1: #e69f00;
    --series-2: #009e73;
    --series-3: #cc79a7;
    --series-4: #56b4e9;
    --series-5: #c24e00;
    --series-6: #3d2f80;
    --good: #00704f;
    --caution: #8a5a00;
    --bad: #b8321a;
  }
  @media screen and (prefers-color-scheme: dark) {
    :root:not(:has(.vscode-light, .vscode-high-contrast-light)) {
      ${DARK}
    }
  }
  :root:has(.vscode-dark, .vscode-high-contrast:not(.vscode-high-contrast-light)) {
    ${DARK}
  }
  body {
    --paper: var(--vscode-editor-background, var(--own-paper));
    --ink: var(--vscode-editor-foreground, var(--own-ink));
    --muted: color-mix(in srgb, var(--ink) 74%, var(--paper));
    --faint: color-mix(in srgb, var(--ink) 36%, var(--paper));
    --border: var(--vscode-contrastBorder, color-mix(in srgb, var(--ink) 15%, var(--paper)));
    --grid: color-mix(in srgb, var(--ink) 10%, var(--paper));
    --panel: color-mix(in srgb, var(--ink) 4%, var(--paper));
    --link: var(--vscode-textLink-foreground, var(--series-0));
    --focus: var(--vscode-focusBorder, var(--series-0));
  }
  body.vscode-high-contrast,
  body.vscode-high-contrast-light {
    --muted: var(--ink);
    --faint: color-mix(in srgb, var(--ink) 60%, var(--paper));
    --grid: color-mix(in srgb, var(--ink) 30%, var(--paper));
    --panel: var(--paper);
  }
  .good {
    --tone: var(--good);
  }
  .caution {
    --tone: var(--caution);
  }
  .bad {
    --tone: var(--bad);
  }
`;
