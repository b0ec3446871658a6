import { defineConfig } from 'vitest/config';
import { entries } from './entries.ts';
import projects from './vitest.workspace.ts';

export default defineConfig({
  build: {
    lib: { entry: Object.values(entries), formats: ['es'] },
    target: 'es2022',
    minify: false,
    rolldownOptions: {
      // Two copies of the signals package do not track each other, so no dependency is bundled.
      external: /^[@a-z][^:]*$/,
      // A file for each module, so that a user's bundler can drop whole modules that are not imported.
      output: { preserveModules: true, preserveModulesRoot: '.', entryFileNames: '[name].js' },
    },
  },
  // Vitest 4 no longer reads the workspace file by itself.
  test: { projects },
});
