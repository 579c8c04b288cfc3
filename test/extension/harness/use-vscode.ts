import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, expect } from 'vitest';
import { VSIX } from '../../../scripts/lib/vsix.js';
import { ROOT } from '../../support/folders.js';
import { openVsCode, type VsCodeOptions } from './vscode-in-browser.js';
import type { Workbench } from './workbench.js';

/** Gives each test a new window with the .vsix installed. Any error in a webview's console fails the test. */
export function useVsCode(options: VsCodeOptions) {
  const session = {} as { code: Workbench };

  beforeEach(async () => {
    session.code = await openVsCode({ vsix: VSIX, ...options });
    return session.code.close;
  });

  afterEach(async ({ task }) => {
    if (task.result?.state === 'fail') {
      mkdirSync(join(ROOT, 'dist/failures'), { recursive: true });
      await session.code.page.screenshot({
        path: join(ROOT, 'dist/failures', `${task.name.replace(/\W+/g, '-')}.png`),
      });
    }
    expect(session.code.webviewErrors).toEqual([]);
  });

  return session;
}
