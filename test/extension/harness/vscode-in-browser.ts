import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { launchChromium } from '../../support/chromium.js';
import { scratchFolder, type Files } from '../../support/folders.js';
import { startCodeServer } from './code-server.js';
import { Workbench } from './workbench.js';

export interface VsCodeOptions {
  /** The workspace's files, by relative path. */
  files: Files;
  /** The one to open first. */
  open?: string;
  vsix?: string;
  settings?: Record<string, unknown>;
  workspaceTrust?: boolean;
  viewport?: { width: number; height: number };
  deviceScaleFactor?: number;
  /** Further entries of the workbench's payload, each an absolute path. */
  paths?: Record<string, string>;
  beforeLoad?: (page: Page) => Promise<unknown>;
}

const QUIET_SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.welcomePage.walkthroughs.openOnInstall': false,
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'window.commandCenter': true,
  'chat.disableAIFeatures': true,
  'editor.scrollBeyondLastLine': false,
  'files.autoSave': 'off',
  'security.workspace.trust.startupPrompt': 'never',
  // A webview that loads may take the focus.
  'workbench.quickOpen.closeOnFocusLost': false,
  // Words from the file would pass for the language server's completions.
  'editor.wordBasedSuggestions': 'off',
};

/** Opens a new workspace in a real VS Code, driven through Chromium. The caller closes it. */
export async function openVsCode(options: VsCodeOptions): Promise<Workbench> {
  const { folder: home, remove } = scratchFolder(
    Object.fromEntries(Object.entries(options.files).map(([path, content]) => [`models/${path}`, content])),
  );
  const cleanups: (() => unknown)[] = [remove];
  const close = async () => {
    for (const cleanup of cleanups.splice(0).reverse()) await cleanup();
  };
  try {
    const folder = join(home, 'models');
    const settings = { ...QUIET_SETTINGS, ...options.settings };
    const server = await startCodeServer({
      ...options,
      home,
      settings,
      runsSuite: options.paths !== undefined,
    });
    cleanups.push(server.stop);
    const browser = await launchChromium();
    cleanups.push(() => browser.close());

    const { viewport = { width: 1500, height: 1100 }, deviceScaleFactor } = options;
    const page = await browser.newPage({ viewport, deviceScaleFactor });
    page.setDefaultTimeout(60_000);
    const workbench = new Workbench(page, folder, close);
    await options.beforeLoad?.(page);

    const paths = { ...options.paths, ...(options.open && { openFile: join(folder, options.open) }) };
    const payload = Object.entries(paths).map(([key, path]) => [
      key,
      `vscode-remote://${server.address}${path}`,
    ]);
    const query = new URLSearchParams({ folder, payload: JSON.stringify(payload) });
    await page.goto(`http://${server.address}/?${query}`);
    await page
      .locator(options.open ? '.editor-instance .view-line' : '.monaco-workbench')
      .first()
      .waitFor();
    return workbench;
  } catch (error) {
    await close();
    throw error;
  }
}
