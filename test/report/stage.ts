import { exportReport, webviewHtml } from '@rat/report';
import { build } from 'esbuild';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { reportOf } from '../../packages/report/test/models.js';
import { launchChromium } from '../support/chromium.js';
import { ROOT, scratchFolder } from '../support/folders.js';

/** Stands in for VS Code's side of a webview. The state outlives a reload, as it does there. */
const VS_CODE_API = `window.acquireVsCodeApi = () => ({
  postMessage: (message) => void window.toHost(message),
  getState: () => JSON.parse(sessionStorage.state ?? 'null') ?? undefined,
  setState: (state) => { sessionStorage.state = JSON.stringify(state); },
});`;

/** Chromium with the real bundle under the real content security policy. `errors` gathers what its pages complain of. */
export async function openStage() {
  const { folder, remove } = scratchFolder({ 'webview.html': webviewHtml('webview.js') });
  const entryPoints = [join(ROOT, 'packages/report/src/webview/main.tsx')];
  await build({ entryPoints, outfile: join(folder, 'webview.js'), bundle: true, minify: true });
  const browser = await launchChromium();
  const errors: string[] = [];
  const urlOf = (file) => pathToFileURL(join(folder, file)).href;

  async function newPage(options) {
    const page = await browser.newPage({ viewport: { width: 900, height: 800 }, ...options });
    page.on('console', (message) => errors.push(message.text()));
    page.on('pageerror', (error) => errors.push(String(error.stack)));
    page.on(
      'request',
      (request) => request.url().startsWith(urlOf('')) || errors.push(`Asked for ${request.url()}`),
    );
    return page;
  }

  /** The live page, with a host that shows `text` and otherwise does only what the test tells it to. */
  async function webview(text, options = {}) {
    const page = await newPage(options);
    const sent = [];
    const state = {
      uri: 'file:///model.rat',
      name: 'model.rat',
      lastValid: null,
      progress: null,
      failure: null,
    };

    async function update(changes) {
      Object.assign(state, changes);
      const json = JSON.stringify({ type: 'update', changes });
      await page.evaluate(
        (json) => void dispatchEvent(new MessageEvent('message', { data: JSON.parse(json) })),
        json,
      );
    }
    async function show(text, overrides = {}) {
      const { analysis, sweeps, tradeOff = null } = await reportOf(text, overrides);
      await update({ ...state, analysis, sweeps, tradeOff, overrides });
    }
    async function reload() {
      await page.reload();
      await update(state);
    }

    await page.exposeFunction('toHost', (message) => void sent.push(message));
    await page.addInitScript(VS_CODE_API);
    await page.goto(urlOf('webview.html'));
    await show(text);
    return { page, sent, state, update, show, reload };
  }

  async function standalone(text, options = {}) {
    writeFileSync(join(folder, 'report.html'), exportReport('html', await reportOf(text)).text);
    const page = await newPage(options);
    await page.goto(urlOf('report.html'));
    return page;
  }

  const closePages = () => Promise.all(browser.contexts().map((context) => context.close()));
  return { webview, standalone, errors, closePages, close: () => browser.close().finally(remove) };
}
