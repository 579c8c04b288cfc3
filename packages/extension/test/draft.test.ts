import { format, loadModel } from '@rat/language';
import { expect, it } from 'vitest';
import { FAILURE_LOG, trackerExport } from '../../../test/support/models.js';
import { draftComponents } from '../src/drafting/components.js';
import { draftModel } from '../src/drafting/draft.js';

const PATH = 'data/my bugs.csv';

async function drafted(data, isKept = () => true) {
  const file = { name: 'my bugs.csv', bytes: Buffer.from(data), options: {} };
  const text = draftModel(PATH, draftComponents(file).filter(isKept));
  const host = { read: async (path) => (path === PATH ? file.bytes : Promise.reject(new Error(path))) };
  const { model, outcome } = (await loadModel(text, { host })).analyze();
  expect(outcome?.status, text).toBe('optimal');
  expect(format(text)).toEqual({ text });
  return { text, model, plan: outcome.plan };
}

it("gives each of a tracker's components a fit, or a constant rate and the reason", async () => {
  const { text, model, plan } = await drafted(trackerExport());
  expect(model.unit).toBe('week');
  expect(model.sources.map(({ name, fit }) => [name, fit !== undefined])).toEqual([
    ['Payments', true],
    ['Search "beta"', true],
    ['Docs', false],
  ]);
  expect(model.sources[2].growth).toBeGreaterThan(0);
  expect(text).toMatch(/\/\/ .*failure[^]*\ncomponent Docs/);
  expect(plan.testTime).toBeGreaterThan(0);
});

it('still works where nothing can be fitted', async () => {
  expect((await drafted(trackerExport(), ({ name }) => name === 'Docs')).plan.testTime).toBe(0);
});

it('makes one component of a plain failure log, and halves its rate', async () => {
  const { model, plan } = await drafted(FAILURE_LOG);
  expect(model.sources).toMatchObject([{ name: 'my bugs' }]);
  expect(plan.failureRate / plan.sources[0].initialRate).toBeCloseTo(0.5, 2);
});
