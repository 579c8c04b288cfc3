import { exportReport } from '@rat/report';
import { JSDOM } from 'jsdom';
import { marked } from 'marked';
import { expect, it } from 'vitest';
import { EXAMPLE_6, HOSTILE_NAMES, INFEASIBLE, largeModel, reportOf, SCHEDULED } from './models.js';

async function rendered(text) {
  const markdown = exportReport('markdown', await reportOf(text)).text;
  return JSDOM.fragment(marked.parse(markdown, { gfm: true }));
}
const rowsOf = (page) =>
  [...page.querySelector('tbody').rows].map(({ cells }) => [...cells].map(({ textContent }) => textContent));

it("leads with the answer, and lists the paper's plan", async () => {
  const page = await rendered(EXAMPLE_6);
  expect(page.querySelector('h2').textContent).toContain('1.207 years');
  expect(rowsOf(page)[0]).toEqual(['C2', '0.481 years', '5/year', '1.91/year']);
});

it.each([...HOSTILE_NAMES, 'a | b', '**b** `c` ~~d~~ $e$', 'https://example.com www.example.com', '&amp;'])(
  'keeps %s as text',
  async (name) => {
    const page = await rendered(`model "${name}"
      component "${name}" { growth exponential(rate: 5, decay: 1) }
      application "${name}" { uses "${name}" failureRate <= 1 }`);
    expect(rowsOf(page)[0][0].replaceAll('\u2060', '')).toBe(name);
    expect(page.querySelector('a, img, script, code, del, td strong')).toBeNull();
  },
);

it('says what to do in the first week', async () => {
  const { textContent } = await rendered(SCHEDULED);
  expect(textContent).toMatch(/The first week\s+Mon 4 Jan to .*: cart, \d testers? from QA/);
});

it('mentions no one', async () => {
  const page = await rendered('component "@all #12" { growth exponential(rate: 5, decay: 1) } testTime <= 1');
  expect(page.textContent).not.toMatch(/@all|#12/);
});

it('gives the conflict, and the nearest plan under it', async () => {
  const { textContent } = await rendered(INFEASIBLE);
  expect(textContent).toMatch(/7\.84[^]*The nearest plan/);
});

it('says what it leaves out of a long table', async () => {
  const page = await rendered(largeModel(40, 2, 10));
  expect(rowsOf(page)).toHaveLength(25);
  expect(page.textContent).toContain('15 more rows');
});
