import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { openStage } from './stage.js';

/** One Chromium for a file of tests, each of which fails if its pages log anything or ask for the network. */
export function useStage() {
  const stage = {};
  beforeAll(async () => void Object.assign(stage, await openStage()));
  afterAll(() => stage.close());
  afterEach(async () => {
    await stage.closePages();
    expect(stage.errors.splice(0)).toEqual([]);
  });
  return stage;
}

export function rowNames(page, table) {
  return page.getByTestId(table).locator('tbody th').allInnerTexts();
}
