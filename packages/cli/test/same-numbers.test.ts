import colors from 'picocolors';
import { expect, it } from 'vitest';
import { fixture } from '../../language/test/lsp/fixture.js';
import { EXAMPLE_6, RANGED, reportOf, SCHEDULED } from '../../report/test/models.js';
import { wordsOf } from '../../report/test/reading.js';
import { answerText, detailsText } from '../src/text/outcome.js';

const LAYOUT = { style: colors.createColors(false), maxRows: Infinity };

/** What the hover on a word, the page and the terminal say of one model. */
async function views(text, word) {
  const report = await reportOf(text);
  return {
    hover: await fixture(text.replace(word, `${word.slice(0, -1)}¦${word.slice(-1)}`)).hover(),
    page: wordsOf(report).split(' The model model.rat')[0],
    terminal: answerText(report.analysis, LAYOUT) + detailsText(report.analysis, LAYOUT),
  };
}

it.each([
  // e^(−7/365), 365/7, and the paper's 1.207 and 1.397 years
  ['application A3', ['98.1%', 'over 1 day', '52.1 days', '1.207'], EXAMPLE_6],
  ['component C1', ['0.2697', '22%', '3.818'], EXAMPLE_6],
  ['minimize', ['1.207 years', '1.397 years', '13.6%'], `${EXAMPLE_6} minimize testTime`],
  // The price is (1 + 1/2 + 1/3) / 7.
  ['C1, C2, C3  failureRate', ['Allowing 0.1/year more saves about 0.0262 years'], EXAMPLE_6],
  ['minimize', ['Fri 22 Jan 2027', '3 weeks'], SCHEDULED],
  ['component pay', ['11 Jan', '22 Jan'], SCHEDULED],
])('the hover on %s, the page and the terminal all say %j', async (word, figures, text) => {
  for (const [view, words] of Object.entries(await views(text, word))) {
    for (const figure of figures) expect(words, view).toContain(figure);
  }
});

it('they agree on a chance and on a downtime', async () => {
  const { hover, page, terminal } = await views(RANGED, 'minimize');
  const [, chance] = /all targets hold: (\d+%)/.exec(hover);
  expect(page).toContain(`Chance of success ${chance}`);
  expect(terminal).toContain(`Chance of success: ${chance}`);

  const [, availability, downtime] = /Availability: (\S+), down (\S+ \w+)/.exec(
    (await views(RANGED, 'application Checkout')).hover,
  );
  expect(page).toContain(`Checkout ${availability} 99.8% ${downtime}`);
  expect(terminal).toContain(`${availability}, down ${downtime}`);
});
