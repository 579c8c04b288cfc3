import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    // The report embeds its stylesheets, which would otherwise be left empty.
    css: true,
    include: ['packages/*/test/**/*.test.{ts,tsx}', 'test/**/*.test.ts'],
    testTimeout: 60_000,
  },
});
