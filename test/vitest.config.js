import { defineConfig } from 'vitest/config';

// The checks that need more than Node: a browser, VS Code, a C compiler or the package registry.
export default defineConfig({
  test: {
    include: ['test/**/*.check.ts'],
    fileParallelism: false,
    testTimeout: 300_000,
    hookTimeout: 900_000,
    expect: { poll: { timeout: 60_000 } },
  },
});
