import axe from 'axe-core';
import { expect, test } from 'vitest';
import {
  EXAMPLE_6,
  FITTED,
  FORECAST,
  HOSTILE,
  HOSTILE_NAMES,
  INFEASIBLE,
  largeModel,
  RANGED,
  SCHEDULED,
} from '../../packages/report/test/models.js';
import { applyTheme, THEME_NAMES } from './themes.js';
import { rowNames, useStage } from './use-stage.js';

const stage = useStage();

const MODELS = Object.entries({
  fitted: `${FITTED} confidence 90%`,
  forecast: FORECAST,
  scheduled: RANGED.replace('to 3 weeks)', 'to 3 weeks) testers <= 2 ready "2027-01-13"'),
  'wide limits': `${FITTED} application "Account management and billing" { uses parser
    reliability >= 12.345% over 100 minutes  failureRate <= 100 }`,
  'infeasible and swept': `${INFEASIBLE} sweep target from 4 to 12 steps 5`,
  'long names': largeModel(30, 12, 8).replace(/\b([ac]\d+)\b/g, `$1_${'長い名前_long_name'.repeat(8)}`),
});

test.each(MODELS)('passes an accessibility audit in every theme: %s', async (_, text) => {
  const { page } = await stage.webview(text);
  await page.evaluate(axe.source);
  for (const theme of THEME_NAMES) {
    await applyTheme(page, theme);
    const { violations } = await page.evaluate(() =>
      window.axe.run({ runOnly: ['wcag2a', 'wcag2aa'], preload: false }),
    );
    expect(violations.map(({ id, nodes }) => `${theme}: ${id}: ${nodes[0].html}`)).toEqual([]);
  }
});

test.each(MODELS)('fits a panel 300 pixels wide: %s', async (_, text) => {
  const { page } = await stage.webview(text, { viewport: { width: 300, height: 700 } });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(300);
});

test.each([RANGED, FORECAST])('half a 1366 × 768 screen holds the whole answer: %#', async (text) => {
  // What VS Code's bars and tabs leave of the editor's right half.
  const { page } = await stage.webview(`${text} param spare = 1`, { viewport: { width: 660, height: 560 } });
  const { y, height } = await page.getByTestId('risk').boundingBox();
  expect(y + height).toBeLessThan((await page.locator('.what-if').boundingBox()).y);
});

test("a Gantt chart's bars start and end on their days", async () => {
  const page = await stage.standalone(SCHEDULED);
  const row = page.getByTestId('gantt').locator('.marks').last();
  const [bar, deadline, first] = await Promise.all(
    [row.locator('.series-0'), row.locator('.deadline'), page.locator('.gantt .series-0').first()].map(
      (mark) => mark.evaluate((element) => ({ from: element.getBBox().x, width: element.getBBox().width })),
    ),
  );
  // The axis has 26 days. `pay` takes the 8th to the 19th of them.
  const days = (length) => (26 * length) / deadline.from;
  expect([first.from, bar.from, bar.width].map(days)).toEqual(
    [0, 7, 12].map((day) => expect.closeTo(day, 1)),
  );
});

test('the stand-alone report reads with no script, and has no dead control', async () => {
  const page = await stage.standalone(EXAMPLE_6, { javaScriptEnabled: false });
  expect(await page.getByTestId('headline').innerText()).toContain('1.207 years');
  expect(await page.locator('button, input, script').count()).toBe(0);
  const widths = await page.locator('.bars').first().locator('.segment').all();
  const [first, , third] = await Promise.all(widths.map((bar) => bar.boundingBox()));
  expect(third.width / first.width).toBeCloseTo(0.269664 / 0.481405, 1);
});

test('names stay text in the stand-alone report', async () => {
  const page = await stage.standalone(HOSTILE);
  expect(await page.title()).toBe(HOSTILE_NAMES[3]);
  expect((await rowNames(page, 'components')).sort()).toEqual(HOSTILE_NAMES.toSorted());
  expect(await page.locator('body').locator('img, a, script, style').count()).toBe(0);
});

test.each(MODELS)('prints dark on light, within the width of A4: %s', async (_, text) => {
  const page = await stage.standalone(text, { viewport: { width: 672, height: 1000 }, colorScheme: 'dark' });
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  expect(await background()).not.toBe('rgb(255, 255, 255)');
  await page.emulateMedia({ media: 'print' });
  expect(await background()).toBe('rgb(255, 255, 255)');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(672);
});

test('a printed matrix keeps the words of its headings whole', async () => {
  const text = largeModel(30, 8, 8).replace(/\ba(\d+)\b/g, 'Management$1');
  const page = await stage.standalone(text, { viewport: { width: 672, height: 1000 } });
  await page.emulateMedia({ media: 'print' });
  const lines = await page.locator('.matrix thead .number bdi').evaluateAll((headings) =>
    headings.map((heading) => {
      const range = document.createRange();
      range.selectNodeContents(heading);
      return range.getClientRects().length;
    }),
  );
  expect(lines).toEqual(Array(8).fill(1));
});

test('a legend shows names of a usual length in full', async () => {
  const text = EXAMPLE_6.replace(/C(\d)/g, '"payment gateway adapter (legacy SOAP) $1"');
  const { page } = await stage.webview(text);
  const cut = await page
    .locator('.legend bdi')
    .evaluateAll((labels) => labels.map((label) => label.scrollWidth > label.clientWidth));
  expect(new Set(cut)).toEqual(new Set([false]));
});
