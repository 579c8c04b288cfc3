// Retakes the pictures in docs/images from the packed extension: npm run screenshots
import { join } from 'node:path';
import { VSIX } from '../../scripts/lib/vsix.js';
import { example, ROOT } from '../support/folders.js';
import { openVsCode } from './harness/vscode-in-browser.js';

const code = await openVsCode({
  vsix: VSIX,
  files: { 'web-shop.rat': example('web-shop.rat') },
  viewport: { width: 1380, height: 985 },
  deviceScaleFactor: 1.5,
  settings: {
    'workbench.activityBar.location': 'hidden',
    'breadcrumbs.enabled': false,
    'editor.occurrencesHighlight': 'off',
  },
});
const path = (name: string) => join(ROOT, 'docs/images', name);

try {
  await code.open('web-shop.rat');
  await code.command('View: Toggle Primary Side Bar Visibility');
  await code.command('RAT: Solve');
  await code.webview.getByTestId('trade-off').waitFor();
  await code.line('binding').first().waitFor();
  await code.page.mouse.move(0, 0);
  await code.page.screenshot({ path: path('results.png') });

  await code.replaceLine('param budget', 'param budget = 10 weeks');
  await code.webview.getByTestId('conflict').waitFor();
  await code.squiggles.first().waitFor();
  await code.goToText('= checkoutMtbf');
  await code.hover(/cannot/);
  await code.page.screenshot({ path: path('conflict.png') });
} finally {
  await code.close();
}
