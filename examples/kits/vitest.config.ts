import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { testTimeout: 90_000, hookTimeout: 240_000, expect: { poll: { timeout: 2_000 } } },
});
