import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Locator, Page } from 'playwright-core';

/** What a user does in a VS Code window. Every step waits on what the window shows. */
export class Workbench {
  /** What the webviews' own pages logged as errors, violations of their content security policy included. */
  readonly webviewErrors: string[] = [];
  private opened = '';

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

  /** The editor on the left. */
  get editor() {
    return this.page.locator('.editor-instance > .monaco-editor').first();
  }

  get squiggles() {
    return this.editor.locator('.squiggly-error');
  }

  /** The page of the one webview that is showing. */
  get webview() {
    return this.page.frameLocator('iframe.webview.ready:visible').frameLocator('#active-frame');
  }

  /** The editor's lines that hold this text. */
  line(text: string | RegExp) {
    // The editor draws spaces as no-break spaces.
    const hasText = typeof text === 'string' ? text : new RegExp(text.source.replaceAll(' ', '\\s'));
    return this.editor.locator('.view-line', { hasText });
  }

  tab(label: string) {
    return this.page
      .locator('.tabs-container .tab')
      .filter({ has: this.page.getByText(label, { exact: true }) });
  }

  notification(text: string | RegExp) {
    return this.page.locator('.notification-toast', { hasText: text });
  }

  /** Opens a file of the workspace on the left. */
  async open(name: string) {
    await this.command('View: Focus First Editor Group');
    await this.quickInput(join(this.folder, name));
    await this.pick(name);
    await this.page.locator(`.editor-instance > .monaco-editor.focused[data-uri$="/${name}"]`).waitFor();
    this.opened = name;
  }

  /** Runs a command from the palette, by its whole title. */
  async command(title: string) {
    // An open palette does not learn of commands that arrive later, as an extension's do at start-up.
    for (let attempt = 1; attempt < 20; attempt++) {
      await this.quickInput(`>${title}`);
      const listed = await this.entry(title)
        .waitFor({ timeout: 3000 })
        .then(
          () => true,
          () => false,
        );
      if (listed) break;
      await this.page.keyboard.press('Escape');
    }
    await this.pick(title);
  }

  /**
   * Clicks one of VS Code's own controls. It redraws them at any time, and a redraw between a mouse's press and
   * release loses the click, so this sends the click as one event.
   */
  async activate(control: Locator) {
    await control.filter({ visible: true }).first().dispatchEvent('click');
  }

  /** Chooses the entry of the open quick pick that has exactly this label. */
  async pick(label: string) {
    await this.activate(this.entry(label));
  }

  /** Chooses from the open menu of quick fixes, which ignores a mouse that has not moved. */
  async choose(title: RegExp) {
    await this.page.locator('.action-widget').getByText(title).waitFor();
    const focused = this.page.locator('.action-widget .monaco-list-row.focused');
    while (!title.test(await focused.innerText())) await this.page.keyboard.press('ArrowDown');
    await this.page.keyboard.press('Enter');
  }

  /** Accepts the path that a dialog for saving offers, once it ends in this name. */
  async acceptPath(name: string) {
    const input = await this.page.locator('.quick-input-box input').elementHandle();
    await this.page.waitForFunction(([input, name]) => input.value.endsWith(name), [input, name]);
    await this.activate(this.page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }));
  }

  /** Saves the untitled buffer on the left into the workspace. */
  async saveAs(name: string) {
    await this.command('View: Focus First Editor Group');
    await this.command('File: Save');
    await this.typePath(name);
  }

  /** Answers a dialog for saving with a file of the workspace. */
  async typePath(name: string) {
    const input = this.page.locator('.quick-input-box input');
    await this.page.waitForFunction(
      ([input, folder]) => input.value.startsWith(folder),
      [await input.elementHandle(), this.folder],
    );
    await input.fill(join(this.folder, name));
    await this.acceptPath(name);
  }

  async confirmOverwriting() {
    const dialog = this.page.locator('.quick-input-widget');
    await dialog.getByText('already exists').waitFor();
    await this.activate(dialog.getByRole('button', { name: 'OK' }));
  }

  /** Opens RAT's walkthrough, and gives its steps. */
  async walkthrough() {
    await this.command('Welcome: Open Walkthrough...');
    await this.page.locator('.quick-input-box input').fill('RAT');
    await this.pick('Get started with RAT');
    return this.page.locator('.getting-started-step');
  }

  /** Puts the cursor at a place in the editor, counted from 1. */
  async goTo(line: number, column = 1) {
    await this.command('View: Focus First Editor Group');
    await this.quickInput(`:${line}:${column}`);
    await this.activate(this.page.locator('.quick-input-list').getByText(`line ${line}`));
    await this.page.locator('.statusbar').getByText(`Ln ${line}, Col ${column}`).waitFor();
  }

  /** Puts the cursor where the file last opened has this text, as saved. */
  async goToText(text: string, side: 'before' | 'after' = 'before') {
    const saved = readFileSync(join(this.folder, this.opened), 'utf8');
    const lines = saved.slice(0, saved.indexOf(text) + (side === 'after' ? text.length : 0)).split('\n');
    await this.goTo(lines.length, lines.at(-1).length + 1);
  }

  /** Types over the rest of the line that starts with `start`. */
  async replaceLine(start: string, text: string) {
    await this.goToText(start);
    await this.page.keyboard.press('Shift+End');
    await this.page.keyboard.insertText(text);
  }

  /** Shows the hover at the cursor, and gives it once it has this text. */
  async hover(text: RegExp) {
    await this.command('Show or Focus Hover');
    const hover = this.page.locator('.monaco-hover:visible', { hasText: text });
    await hover.waitFor();
    return hover;
  }

  async reload() {
    const loaded = this.page.waitForEvent('load');
    await this.command('Developer: Reload Window');
    await loaded;
  }

  private entry(label: string) {
    return this.page.locator('.quick-input-list').getByText(label, { exact: true }).first();
  }

  private async quickInput(text: string) {
    await this.activate(this.page.locator('.command-center-quick-pick'));
    await this.page.locator('.quick-input-box input').fill(text);
  }
}
