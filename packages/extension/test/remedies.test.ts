import { DataError, draftModel } from '@rat/fitting';
import { expect, it } from 'vitest';
import { remediesFor } from '../src/drafting/remedies.js';

it('turns an open order of day and month into answers, each of which gives a draft', () => {
  const rows = [30, 21, 15, 9, 7, 4, 2].map((count, i) => `01/0${i + 1}/2024,${count}`);
  const files = [{ path: 'monthly.csv', bytes: Buffer.from(`Date,Failures\n${rows.join('\n')}`) }];
  const error = (() => {
    try {
      return draftModel(files);
    } catch (thrown) {
      return thrown;
    }
  })();
  const remedies = remediesFor(error, {});
  expect(remedies.map(({ label }) => label)).toEqual(['dayFirst', 'monthFirst']);
  for (const { label, options } of remedies) expect(draftModel(files, options)).toContain(`dates "${label}"`);
});

it('offers the fixes that add a line, but none that was tried', () => {
  const column = (header) => ({ title: '', edits: [{ kind: 'column', role: 'created', header }] });
  const fixes = [column('Opened'), column('Filed on'), { title: '', edits: [{ kind: 'unclaimed' }] }];
  const options = { sheet: 'Bugs', columns: { created: 'Opened' } };
  expect(remediesFor(new DataError('', undefined, { fixes }), options)).toEqual([
    { label: 'column created = "Filed on"', options: { sheet: 'Bugs', columns: { created: 'Filed on' } } },
  ]);
});
