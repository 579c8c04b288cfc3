import { defineConfig } from 'vitest/config';

// The checks that need more than Node: a browser, VS Code, a C compiler or the package registry.
export default defineConfig({
  test: {
    // The report embeds its stylesheets, which would otherwise be left empty.
    css: true,
    include: ['test/**/*.check.ts'],
    fileParallelism: false,
    testTimeout: 300_000,
    hookTimeout: 900_000,
    expect: { poll: { timeout: 60_000 } },
  },
});
