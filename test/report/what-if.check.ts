import { expect, test } from 'vitest';
import { INFEASIBLE, SCHEDULED } from '../../packages/report/test/models.js';
import { useStage } from './use-stage.js';

const stage = useStage();
const MODEL = INFEASIBLE.replace('target = 6', 'target = 9');

test('arrow keys step through round values, and each asks for a solve', async () => {
  const { page, sent } = await stage.webview(MODEL);
  await page.getByRole('slider', { name: 'target' }).focus();
  for (const key of ['ArrowRight', 'ArrowLeft', 'Home']) await page.keyboard.press(key);
  await expect
    .poll(() => sent.slice(1).map(({ overrides }) => overrides))
    .toEqual([{ target: 9.4 }, {}, { target: 2.25 }]);
  expect(await page.getByTestId('field').inputValue()).toBe('2.25');
});

test('a slider keeps its focus, place and value while late results change the whole page', async () => {
  const { page, sent, show } = await stage.webview(MODEL);
  const slider = page.getByTestId('slider');
  const box = await slider.boundingBox();
  await page.mouse.move(box.x + box.width / 2, box.y + box.height / 2);
  await page.mouse.down();
  await page.mouse.move(box.x + box.width / 4, box.y + box.height / 2, { steps: 4 });
  const [position, shown] = [await slider.inputValue(), await page.getByTestId('field').inputValue()];

  await show(MODEL, { target: 7 });
  expect(await page.getByTestId('status').getAttribute('data-status')).toBe('infeasible');
  expect(await slider.boundingBox()).toEqual(box);
  expect(await slider.inputValue()).toBe(position);
  expect(await page.getByTestId('field').inputValue()).toBe(shown);
  expect(await slider.evaluate((element) => element === document.activeElement)).toBe(true);

  await page.mouse.move(box.x + box.width, box.y + box.height / 2);
  await expect.poll(() => sent.at(-1).overrides).toEqual({ target: 36 });
});

test("a trip through infeasible values shows the conflict, then returns to the reader's place", async () => {
  const { page, show } = await stage.webview(MODEL);
  await page.evaluate(() => scrollTo(0, 600));
  await expect.poll(() => page.evaluate(() => JSON.parse(sessionStorage.state).view.scroll)).toBe(600);
  await show(MODEL, { target: 7 });
  expect(await page.evaluate(() => scrollY)).toBe(0);
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  await show(MODEL, { target: 10 });
  expect(await page.evaluate(() => scrollY)).toBe(600);
});

test('using the controls from the keyboard leaves the page where it is', async () => {
  const { page } = await stage.webview(MODEL);
  await page.getByTestId('slider').focus();
  await page.keyboard.press('Tab');
  await page.keyboard.type('12');
  expect(await page.getByTestId('field').inputValue()).toBe('12');
  expect(await page.evaluate(() => scrollY)).toBe(0);
});

test('the controls never hide what has the focus', async () => {
  const { page } = await stage.webview(MODEL);
  const controls = await page.locator('.what-if').boundingBox();
  const buttons = page.locator('main button:visible');
  await buttons.first().focus();
  for (let step = (await buttons.count()) - 1; step > 0; step--) {
    await page.keyboard.press('Tab');
    expect((await page.locator(':focus').boundingBox()).y).toBeLessThan(controls.y);
  }
});

test('the field sends numbers, and says what is wrong with anything else', async () => {
  const { page, sent } = await stage.webview(MODEL);
  const field = page.getByTestId('field');
  for (const [text, problem] of [
    ['1,5', 'Type a number'],
    ['', 'Type a number'],
    ['1e999', 'Type a number'],
    ['-1', 'At least 0'],
  ]) {
    await field.fill(text);
    await expect.poll(() => page.getByRole('alert').innerText()).toContain(problem);
  }
  await field.fill('1.50e2');
  await expect.poll(() => sent.slice(1)).toEqual([{ type: 'override', overrides: { target: 150 } }]);
  expect(await field.inputValue()).toBe('1.50e2');
});

test('a date moves by days and testers by ones, and a derived param has no control', async () => {
  const { page, sent } = await stage.webview(
    `${SCHEDULED} param budget = testers * 6 weeks testTime <= budget`,
  );
  expect(await page.getByTestId('slider').count()).toBe(2);
  const [date, testers] = await page.getByTestId('field').all();
  await page.getByRole('slider', { name: 'due' }).press('ArrowRight');
  await expect.poll(() => date.inputValue()).toBe('2027-01-30');
  await date.fill('2027-02-30');
  await expect.poll(() => page.getByRole('alert').innerText()).toContain('Type a date like 2027-01-29');
  await testers.fill('2.5');
  await expect.poll(() => page.getByRole('alert').allInnerTexts()).toEqual(['Type a whole number']);
  await page.getByRole('slider', { name: 'testers' }).press('ArrowRight');
  await expect.poll(() => sent.at(-1).overrides).toEqual({ due: Date.UTC(2027, 0, 30) / 864e5, testers: 3 });
});

test('what-if values are written back, or reset', async () => {
  const { page, sent, show } = await stage.webview(MODEL);
  expect(await page.getByTestId('write-back').isDisabled()).toBe(true);
  await show(MODEL, { target: 12 });
  await page.getByTestId('write-back').click();
  await page.getByTestId('reset').click();
  await expect
    .poll(() => sent.slice(1))
    .toEqual([
      { type: 'writeBack', overrides: { target: 12 } },
      { type: 'override', overrides: {} },
    ]);
  expect(await page.getByTestId('field').inputValue()).toBe('9');
});

test('of many params it shows the first, and the filter finds the rest', async () => {
  const params = Array.from({ length: 200 }, (_, index) => `param p${index} = ${index}`);
  const { page } = await stage.webview([MODEL, ...params].join('\n'));
  expect(await page.getByTestId('slider').count()).toBe(30);
  await page.getByRole('searchbox', { name: 'Filter params' }).fill('p199');
  await expect.poll(() => page.getByTestId('field').count()).toBe(1);
  expect(await page.getByTestId('field').inputValue()).toBe('199');
});

test('once the host has caught up, the controls follow the file again', async () => {
  const { page, show } = await stage.webview(MODEL);
  await page.getByTestId('field').fill('12');
  await page.getByTestId('field').blur();
  await show(MODEL, { target: 12 });
  await show(MODEL.replace('target = 9', 'target = 20'));
  await expect.poll(() => page.getByTestId('field').inputValue()).toBe('20');
});
