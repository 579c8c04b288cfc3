import { expect, test, vi } from 'vitest';
import { withLazyFields } from '../src/lazy.js';

test('a lazy field is worked out once, when it is read, and is copied as plain data', () => {
  const b = vi.fn(() => [2]);
  const object = withLazyFields({ a: 1 }, { b });
  expect([object.a, b.mock.calls.length]).toEqual([1, 0]);
  expect(structuredClone(object)).toEqual({ a: 1, b: [2] });
  expect(JSON.stringify(object)).toBe('{"a":1,"b":[2]}');
  expect(b).toHaveBeenCalledOnce();
});
