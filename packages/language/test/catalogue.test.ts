import { describe, expect, test } from 'vitest';
import { CATALOGUE } from '../src/validation/catalogue.js';
import { analyze, applied } from './helpers.js';

const withExamples = Object.entries(CATALOGUE).filter(([, { example }]) => example);

test('codes are kebab-case', () => {
  for (const code of Object.keys(CATALOGUE)) expect(code).toMatch(/^[a-z]+(-[a-z]+)*$/);
});

describe.each(withExamples)('the example of %s', (code, { example, severity }) => {
  test('yields it and no other error, and its first fix ends it', async () => {
    const { diagnostics } = await analyze(example);
    const found = diagnostics.find((diagnostic) => diagnostic.code === code);
    expect(found?.severity).toBe(severity);
    expect(diagnostics.filter((other) => other.code !== code && other.severity === 'error')).toEqual([]);

    for (const fix of found.fixes?.slice(0, 1) ?? []) {
      const after = await analyze(applied(example, fix));
      expect(after.diagnostics.map((diagnostic) => diagnostic.code)).not.toContain(code);
    }
  });
});
