import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    // Its ES module loads only through a bundler.
    server: { deps: { inline: ['quickhull3d'] } },
    include: ['test/**/*.test.{ts,tsx}'],
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 180_000,
  },
});
