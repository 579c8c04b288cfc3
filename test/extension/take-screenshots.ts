// Retakes the pictures in docs/images from the packed extension: npm run screenshots
import { join } from 'node:path';
import { VSIX } from '../../scripts/lib/vsix.js';
import { example, ROOT } from '../support/folders.js';
import { openVsCode } from './harness/vscode-in-browser.js';

const code = await openVsCode({
  vsix: VSIX,
  files: { 'web-shop.rat': example('web-shop.rat') },
  viewport: { width: 1366, height: 768 },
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
  await code.webview.getByTestId('gantt').waitFor();
  await code.line('test for').first().waitFor();
  await code.page.mouse.move(0, 0);
  await code.page.screenshot({ path: path('results.png') });

  await code.replaceLine('param lastDay', 'param lastDay = "2027-01-29"');
  await code.webview.getByTestId('conflict').waitFor();
  await code.squiggles.first().waitFor();
  await code.goToText('deadline');
  await code.hover(/too early/);
  await code.page.screenshot({ path: path('conflict.png') });
} finally {
  await code.close();
}
