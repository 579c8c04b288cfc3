import type { Page } from 'playwright-core';

/** What a user does in a VS Code window. Every step waits on what the window shows. */
export class Workbench {
  /** What the webviews' own pages logged as errors, violations of their content security policy included. */
  readonly webviewErrors: string[] = [];

  constructor(
    readonly page: Page,
    readonly folder: string,
    readonly close: () => Promise<void>,
  ) {
    page.on('console', (message) => {
      const { url } = message.location();
      const fromWebview = /\/webview\/|vscode-resource/.test(url);
      if (message.type() === 'error' && fromWebview) this.webviewErrors.push(`${message.text()} (${url})`);
    });
    page.on('pageerror', ({ stack = '' }) => {
      if (stack.includes('vscode-resource')) this.webviewErrors.push(stack);
    });
  }

  get editor() {
    return this.page.locator('.editor-instance > .monaco-editor').first();
  }

  /** The page of the one webview that is showing. */
  get webview() {
    return this.page.frameLocator('iframe.webview.ready:visible').frameLocator('#active-frame');
  }

  /** Runs a command from the palette, by its whole title. */
  async command(title: string) {
    await this.page.keyboard.press('F1');
    await this.page.locator('.quick-input-box input').fill(`>${title}`);
    await this.pick(title);
  }

  /** Chooses the entry of the open quick pick that has exactly this label. */
  async pick(label: string) {
    await this.page.locator('.quick-input-list').getByText(label, { exact: true }).first().click();
  }

  /** Puts the cursor at a place, counted from 1, in the first editor. */
  async goTo(line: number, column = 1) {
    await this.editor.locator('.view-lines').click({ position: { x: 1, y: 1 } });
    await this.page.keyboard.press('Control+g');
    await this.page.locator('.quick-input-box input').fill(`:${line}:${column}`);
    await this.page.locator('.quick-input-list').getByText(`line ${line}`).waitFor();
    await this.page.keyboard.press('Enter');
    await this.page.locator('.statusbar').getByText(`Ln ${line},`).waitFor();
  }

  /** The first editor's lines that hold this text. */
  line(text: string | RegExp) {
    return this.editor.locator('.view-line', { hasText: text });
  }
}
