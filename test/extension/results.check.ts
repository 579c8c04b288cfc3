// The installed .vsix in a real VS Code: the results view, and what it does to the model.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { example } from '../support/folders.js';
import { manyComponents, OVER_BUDGET, SINGLE } from '../support/models.js';
import { useVsCode } from './harness/use-vscode.js';

describe('the results view', () => {
  const session = useVsCode({
    files: {
      'example-6.rat': example('example-6.rat'),
      'switch.rat': example('switch-budget.rat'),
      'single.rat': SINGLE,
      'over-budget.rat': OVER_BUDGET,
      'long.rat': `${manyComponents(2000)}sweep target from 10 to 2000 steps 10000`,
    },
  });

  const part = (id) => session.code.webview.getByTestId(id).first();
  const headline = (text) => part('headline').getByText(text).first().waitFor();

  async function solve(name) {
    await session.code.open(name);
    await session.code.command('RAT: Solve');
    await session.code.tab(`Results: ${name}`).waitFor();
  }

  it('shows Example 6, follows unsaved edits, goes stale on a mistake, and leads to the source', async () => {
    const { code } = session;
    await solve('example-6.rat');
    await headline('1.207 years');
    await part('trade-off').waitFor();

    // With this target, the model is Example 3.
    await code.replaceLine('failureRate <= 7', 'failureRate <= 6/year');
    await headline('1.49 years');
    await code.replaceLine('failureRate <= 7', 'failureRate <=');
    await part('stale').waitFor();
    await headline('1.49 years');
    await code.replaceLine('failureRate <= 7', 'failureRate <= 7/year');
    await part('stale').waitFor({ state: 'detached' });

    await part('components').getByText('C3').click();
    await code.page.locator('.statusbar').getByText('Ln 10, Col 1').waitFor();

    // The check for console errors is able to fail.
    await code.webview
      .locator('body')
      .evaluate((body) => body.append(Object.assign(new Image(), { src: 'data:,' })));
    await expect.poll(() => code.webviewErrors.join()).toMatch(/Content Security Policy/);
    code.webviewErrors.length = 0;
  });

  it('solves as a slider moves, survives a reload, and writes back as one undoable edit', async () => {
    const { code } = session;
    await solve('single.rat');
    await headline('1.386');
    const control = (id, param) => code.webview.locator(`[data-testid=${id}][data-param=${param}]`);
    await control('slider', 'target').press('ArrowRight');
    await expect.poll(() => part('headline').innerText()).not.toContain('1.386');
    await control('field', 'target').fill('3');
    await control('field', 'rate').fill('30');
    await headline('2.303');
    expect(await code.page.locator('.tab.dirty').count()).toBe(0);

    await code.reload();
    await headline('2.303');

    await part('write-back').click();
    await code.line('param rate = 30').waitFor();
    await code.line('param target = 3').waitFor();
    await code.editor.and(code.page.locator('.focused')).waitFor();
    await code.page.keyboard.press('Control+z');
    await code.line('param rate = 8').waitFor();
    await code.line('param target = 2').waitFor();
    await headline('1.386');
  });

  it("applies a conflict's fix, solving from the code lens", async () => {
    const { code } = session;
    await code.open('over-budget.rat');
    await code.squiggles.first().waitFor();
    // VS Code drops a click on a lens that it is still laying out. Solving twice does no harm.
    const clickLens = async () => {
      await code.editor.locator('.codelens-decoration').getByText('Solve').click();
      return code.tab('Results: over-budget.rat').count();
    };
    await expect.poll(clickLens, { interval: 1000 }).toBe(1);
    await part('conflict').getByTestId('fix').filter({ hasText: '1.49' }).click();
    await code.line('testTime <= 1.49').waitFor();
    await headline('1.49 years');
    await expect.poll(() => code.squiggles.count()).toBe(0);
  });

  it('keeps two models apart, through hiding, and exports the one on show', async () => {
    const { code } = session;
    await solve('switch.rat');
    await part('sweep').waitFor();
    await code.open('example-6.rat');
    await code.activate(code.page.locator('.editor-actions').getByRole('button', { name: 'Solve' }));
    await code.tab('Results: example-6.rat').waitFor();
    await headline('1.207 years');

    await code.tab('Results: switch.rat').click();
    await headline('0.4145');
    await part('sweep').waitFor();
    await code.command('RAT: Export HTML Report');
    await code.acceptPath('switch-report.html');
    await code.notification('Exported switch-report.html').waitFor();
    expect(readFileSync(join(code.folder, 'switch-report.html'), 'utf8')).toMatch(
      /0\.4145[^]*data-testid="sweep"/,
    );
  });

  it('shows the progress of a long sweep, and cancels it', async () => {
    await solve('long.rat');
    await part('progress')
      .getByText(/10,?000/)
      .waitFor();
    await part('cancel').click();
    await part('run-sweeps').waitFor();
    await part('progress').waitFor({ state: 'detached' });
  });

  it('solves a new model that was never saved, and stays with it when it is', async () => {
    const { code } = session;
    await code.command('RAT: New Model');
    await code.line('Web shop').first().waitFor();
    await code.command('RAT: Solve');
    await headline('Feb 2027');
    const lastDay = code.webview.locator('[data-testid=field][data-param=lastDay]');
    await lastDay.fill('2027-01-15');
    await part('conflict').waitFor();

    await code.saveAs('shop.rat');
    await code.tab('Results: shop.rat').waitFor();
    await code.tab('Results: Untitled-1').waitFor({ state: 'detached' });
    await part('conflict').waitFor();
    expect(await lastDay.inputValue()).toBe('2027-01-15');
  });
});
