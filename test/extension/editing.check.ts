// The installed .vsix in a real VS Code: what a user sees in the editor.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { example, ROOT } from '../support/folders.js';
import { MISSPELT } from '../support/models.js';
import { useVsCode } from './harness/use-vscode.js';

describe('the editor', () => {
  const session = useVsCode({
    files: {
      'misspelt.rat': MISSPELT,
      'example-6.rat': example('example-6.rat'),
      'shop.rat': readFileSync(join(ROOT, 'test/compatibility/2c225bf/web-shop.rat')),
    },
  });

  it('underlines a mistake and explains it on hover', async () => {
    const { code } = session;
    await code.open('misspelt.rat');
    await code.squiggles.first().waitFor();
    await code.goTo(2, 22);
    await code.hover(/component.*'B'/);
  });

  it("gives a component's planned time beside it and on hover", async () => {
    const { code } = session;
    await code.open('example-6.rat');
    await code.line(/C2.*0\.481/).waitFor();
    await code.goToText('C2 {');
    expect(await (await code.hover(/0\.481/)).innerText()).toContain('exponential');
  });

  it('completes a list with the components that are not yet in it', async () => {
    const { code } = session;
    await code.open('example-6.rat');
    await code.line('binding').waitFor();
    await code.goToText('uses C1, C2', 'after');
    await code.page.keyboard.type(', ');
    await code.page.keyboard.press('Control+Space');
    const suggestions = code.page.locator('.suggest-widget.visible .monaco-list-row .label-name');
    await expect.poll(() => suggestions.allInnerTexts()).toEqual(['C3']);
    await code.page.keyboard.press('Enter');
    await code.line('uses C1, C2, C3').nth(1).waitFor();
  });

  it('underlines the limits that a smaller budget breaks, until the quick fix mends it', async () => {
    const { code } = session;
    await code.open('shop.rat');
    await code.line('binding').first().waitFor();
    await code.replaceLine('param budget', 'param budget = 10 weeks');
    await expect.poll(() => code.squiggles.count()).toBeGreaterThanOrEqual(2);

    await code.goToText('testTime <= budget');
    await code.page.keyboard.press('Control+.');
    await code.choose(/budget to 15\.7 weeks/);
    await code.line('param budget = 15.7 weeks').waitFor();
    await code.line('binding').first().waitFor();
    await expect.poll(() => code.squiggles.count()).toBe(0);
  });
});
