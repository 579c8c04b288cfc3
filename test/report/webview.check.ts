import { expect, test } from 'vitest';
import {
  EXAMPLE_6,
  HOSTILE,
  HOSTILE_NAMES,
  INFEASIBLE,
  largeModel,
  RANGED,
  reportOf,
} from '../../packages/report/test/models.js';
import { rowNames, useStage } from './use-stage.js';

const stage = useStage();

test('announces itself, and leads with the answer', async () => {
  const { page, sent } = await stage.webview(EXAMPLE_6);
  expect(sent).toEqual([{ type: 'ready' }]);
  expect(await page.getByTestId('headline').innerText()).toMatch(
    /^1\.207 years of testing, summed[^]*longest: 0\.4814 years, for C2/,
  );
  expect(await page.getByTestId('status').getAttribute('data-status')).toBe('optimal');
});

test('its policy is in force', async () => {
  const { page } = await stage.webview(EXAMPLE_6);
  await page.evaluate(() =>
    document.body.insertAdjacentHTML('beforeend', '<p id="probe" style="display: none">x</p>'),
  );
  expect(await page.locator('#probe').isVisible()).toBe(true);
  await expect.poll(() => stage.errors.splice(0).join()).toContain('Content Security Policy');
});

test('names stay text', async () => {
  const { page } = await stage.webview(HOSTILE);
  expect((await rowNames(page, 'components')).sort()).toEqual(HOSTILE_NAMES.toSorted());
  expect(await page.locator('main').locator('img, a, script, style').count()).toBe(0);
});

test('a table sorts by any column, either way, from the keyboard', async () => {
  const { page } = await stage.webview(EXAMPLE_6);
  const table = page.getByTestId('components');
  expect(await rowNames(page, 'components')).toEqual(['C2', 'C3', 'C1']);
  await table.getByRole('button', { name: 'Component' }).focus();
  await page.keyboard.press('Enter');
  await expect.poll(() => rowNames(page, 'components')).toEqual(['C1', 'C2', 'C3']);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Space');
  await page.keyboard.press('Space');
  await expect.poll(() => rowNames(page, 'components')).toEqual(['C1', 'C3', 'C2']);
  expect(await table.locator('[aria-sort=ascending]').innerText()).toContain('Test time');
});

test('a name leads to its line, and the export buttons ask the host', async () => {
  const { page, sent } = await stage.webview(EXAMPLE_6);
  await page.getByTestId('applications').getByRole('button', { name: 'A2' }).click();
  await page.getByTestId('export-menu').click();
  await page.getByTestId('export-nl').click();
  await expect
    .poll(() => sent.slice(1))
    .toEqual([
      { type: 'reveal', line: 6 },
      { type: 'export', format: 'nl' },
    ]);
});

test('of 10,000 components it draws the largest, and the filter finds the rest', async () => {
  const { page, state } = await stage.webview(largeModel(10_000, 20, 400));
  const times = state.analysis.outcome.plan.sources.map(({ testTime }) => testTime);
  expect(await rowNames(page, 'components')).toHaveLength(12);
  expect((await rowNames(page, 'components'))[0]).toBe(`c${times.indexOf(Math.max(...times))}`);
  expect(await page.locator('main *').count()).toBeLessThan(4000);

  await page.getByTestId('components').getByRole('button', { name: 'Show more' }).click();
  await expect.poll(() => rowNames(page, 'components')).toHaveLength(36);
  await page.getByTestId('components').getByRole('searchbox').fill('C9999');
  await expect.poll(() => rowNames(page, 'components')).toEqual(['c9999']);
});

test('a reload keeps the filter, the order and the place on the page', async () => {
  const { page, reload } = await stage.webview(largeModel(30, 4, 10));
  await page.getByTestId('components').getByRole('searchbox').fill('c2');
  await page.getByTestId('components').getByRole('button', { name: 'Component' }).click();
  await page.evaluate(() => scrollTo(0, 700));
  await expect.poll(() => page.evaluate(() => JSON.parse(sessionStorage.state).view.scroll)).toBe(700);
  await reload();
  expect((await rowNames(page, 'components')).slice(0, 3)).toEqual(['c2', 'c20', 'c21']);
  expect(await page.evaluate(() => scrollY)).toBe(700);
});

test('while the file has errors, the last plan stays, marked stale, and is saved for a reload', async () => {
  const { page, state, update, show } = await stage.webview(EXAMPLE_6);
  const { analysis } = await reportOf(EXAMPLE_6.replace('uses C2, C3', 'uses C2, C9'));
  await update({ analysis, lastValid: state.analysis });
  expect(await page.getByTestId('stale').innerText()).toContain('Stale');
  expect(await page.getByTestId('errors').innerText()).toMatch(/line 6[^]*C9/);
  expect(await page.getByTestId('headline').innerText()).toContain('1.207 years');
  expect(await page.getByTestId('status').getAttribute('data-status')).toBe('invalid');
  expect(await page.getByTestId('export-html').isDisabled()).toBe(true);
  expect(await page.evaluate(() => JSON.parse(sessionStorage.state).lastValid.outcome.status)).toBe(
    'optimal',
  );

  await show(EXAMPLE_6);
  expect(await page.getByTestId('stale').count()).toBe(0);
});

test('an infeasible model shows its conflict, and a click hands a fix to the host', async () => {
  const { page, sent, state } = await stage.webview(INFEASIBLE);
  expect(await page.getByTestId('conflict').innerText()).toMatch(/7\.84[^]*1\.49/);
  expect(await page.getByTestId('export-csv').isDisabled()).toBe(true);
  await page.getByTestId('fix').first().click();
  const [fix] = state.analysis.diagnostics[0].fixes;
  await expect.poll(() => sent.at(-1)).toEqual({ type: 'applyFix', fix });
});

test('low odds come with a button that adds a confidence', async () => {
  const { page, sent } = await stage.webview(RANGED);
  await page.getByTestId('risk').getByTestId('fix').first().click();
  await expect.poll(() => sent.at(-1).fix?.edits[0].newText).toMatch(/confidence \d+%/);
});

test('a name from an imported file leads into that file', async () => {
  const { page, sent } = await stage.webview('unit week import "parts.rat"');
  await page.getByTestId('components').getByRole('button', { name: 'a', exact: true }).click();
  await expect.poll(() => sent.at(-1)).toEqual({ type: 'reveal', line: 2, file: 'parts.rat' });
});

test('the export menu offers a calendar only with a schedule, and closes on Escape', async () => {
  const { page, show } = await stage.webview(EXAMPLE_6);
  const calendar = page.getByTestId('export-ics');
  await page.getByTestId('export-menu').click();
  expect([await calendar.isVisible(), await calendar.isEnabled()]).toEqual([true, false]);
  await page.keyboard.press('Escape');
  await show(RANGED);
  expect([await calendar.isVisible(), await calendar.isEnabled()]).toEqual([false, true]);
});

test('a sweep shows its progress, can be cancelled, and can be run again', async () => {
  const { page, sent, update } = await stage.webview(`${INFEASIBLE} sweep target from 4 to 12 steps 5`);
  await update({ sweeps: null, progress: { task: 'sweep', done: 2, total: 5 } });
  await page.getByTestId('cancel').click();
  expect(await page.getByTestId('progress').innerText()).toContain('2 of 5');
  await update({ progress: null });
  await page.getByTestId('run-sweeps').click();
  await expect.poll(() => sent.slice(1)).toEqual([{ type: 'cancel' }, { type: 'runSweeps' }]);
});

test('a failed solve says so, and offers another', async () => {
  const { page, sent, update } = await stage.webview(EXAMPLE_6);
  await update({ failure: 'Solving was cancelled.' });
  expect(await page.getByRole('alert').innerText()).toMatch(/cancelled.*out of date/);
  await page.getByRole('button', { name: 'Solve again' }).click();
  await expect.poll(() => sent.at(-1)).toEqual({ type: 'solve' });
});
