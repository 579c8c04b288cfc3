import { readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { referencePages } from '../../scripts/reference/pages.js';

test('the generated pages are current: if not, run `npm run reference`', async () => {
  for (const { file, text } of await referencePages()) expect(await readFile(file, 'utf8')).toBe(text);
});
