import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { exportReport } from '../src/index.js';
import { EXAMPLE_6, HOSTILE, INFEASIBLE, reportOf } from './models.js';

const csvOf = async (text) => exportReport('csv', await reportOf(text)).text;
const rowsOf = async (text) => parse(await csvOf(text), { bom: true, columns: true, cast: true });

test("holds the paper's Example 6, unrounded, with units in the headings", async () => {
  const rows = await rowsOf(EXAMPLE_6);
  expect(rows.map(({ Name }) => Name)).toEqual(['C1', 'C2', 'C3', 'A1', 'A2', 'A3', 'System']);
  expect(rows[0]).toMatchObject({
    Kind: 'component',
    'Test time (years)': expect.closeTo(Math.log(55 / 42), 7),
    'Average policy time (years)': expect.closeTo(Math.log(15 / 7), 7),
    'Rate today (per year)': 5,
    'Rate after testing (per year)': expect.closeTo(42 / 11, 7),
  });
  expect(rows[3]).toMatchObject({
    Kind: 'application',
    'Rate today (per year)': 10,
    'Rate limit (per year)': 6,
  });
  expect(rows[6]['Test time (years)']).toBeCloseTo(1.2071609, 6);
});

test('is marked as UTF-8, and ends its lines as spreadsheets do', async () => {
  expect(await csvOf(HOSTILE)).toMatch(/^\uFEFF"Name",.*\r\n[^]*"呼処理モジュール"/);
});

test.each(['=1+1', '+1', '-1', '@SUM(A1)', '007', '1.10', '1e5', '2025-01-06', '50%', 'TRUE'])(
  'the name %s stays text',
  async (name) => {
    const [row] = await rowsOf(`component "${name}" { growth exponential(rate: 2, decay: 1) } testTime <= 1`);
    expect(row.Name).toBe(`'${name}`);
  },
);

test.each(['1-800 I', '3D', 'v1.10', 'e5'])('the name %s is left as it is', async (name) => {
  expect(await csvOf(`component "${name}" { failureRate = 1 } failureRate <= 1`)).toContain(`\n"${name}",`);
});

test("totals the average policy's time for applications and the system", async () => {
  // It takes each from 5 to 7/3, in ln(15/7) / decay.
  const times = (await rowsOf(EXAMPLE_6)).map((row) => row['Average policy time (years)'] / Math.log(15 / 7));
  expect(times.slice(3)).toEqual([3 / 2, 5 / 6, 11 / 6, 11 / 6].map((time) => expect.closeTo(time, 7)));
});

test('gives the tightest of several limits, and says why a source gets no time', async () => {
  const rows = await rowsOf(`
    component a { growth exponential(rate: 2, decay: 1) }
    component b { failureRate = 1 coverage 50% }
    application x { uses a, b failureRate <= 3 failureRate <= 1 failureRate <= 2 }`);
  expect(rows[1].Note).toContain('constant');
  expect(rows[2]).toMatchObject({ 'Rate today': 2.5, 'Rate limit': 1 });
});

test('is refused where there is no plan', async () => {
  expect(exportReport('csv', await reportOf(INFEASIBLE))).toEqual({
    refusal: expect.stringContaining('no plan'),
  });
});
