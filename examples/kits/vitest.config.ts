import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { testTimeout: 120_000, hookTimeout: 240_000, expect: { poll: { timeout: 10_000 } } },
});
