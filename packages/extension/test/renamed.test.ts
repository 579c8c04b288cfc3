import { expect, it } from 'vitest';
import { renamedUri } from '../src/results/renamed.js';

it.each([
  ['file:///c%3A/plans/2.0/shop.rat', 'file:///c%3A/old%20plans/2.0/shop.rat'],
  ['file:///c%3A/plans', 'file:///c%3A/old%20plans'],
  ['file:///c%3A/plans-2027/shop.rat', undefined],
  ['file://server/c%3A/plans/shop.rat', undefined],
])('after a folder is renamed, %s is at %s', (file, expected) => {
  expect(renamedUri(file, 'file:///c%3A/plans', 'file:///c%3A/old%20plans')).toBe(expected);
});
