import { defineConfig } from 'vitest/config';

export default defineConfig({
  cacheDir: '../../node_modules/.vite',
  test: { include: ['*.test.ts'], testTimeout: 90_000, hookTimeout: 600_000, expect: { poll: { timeout: 15_000 } } },
});
