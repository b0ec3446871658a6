import type { TestProjectInlineConfiguration } from 'vitest/config';
import { adapterProjects } from './adapters/testing/projects.ts';
import { alias } from './entries.ts';

const projects: TestProjectInlineConfiguration[] = [
  {
    resolve: { alias },
    test: {
      name: 'node',
      include: ['{core,plugins,examples,scripts}/**/*.test.ts'],
      exclude: ['**/*.{dom,browser}.test.ts'],
      execArgv: ['--expose-gc'],
      testTimeout: 60_000,
    },
  },
  {
    resolve: { alias },
    test: {
      name: 'dom',
      include: ['plugins/**/*.dom.test.ts'],
      environment: 'jsdom',
      execArgv: ['--expose-gc'],
      testTimeout: 60_000,
    },
  },
  {
    test: {
      name: 'types',
      include: [],
      typecheck: { enabled: true, only: true, tsconfig: 'tsconfig.types.json' },
    },
  },
  ...adapterProjects,
  {
    test: {
      name: 'browser',
      include: ['**/*.browser.test.ts'],
      testTimeout: 90_000,
      hookTimeout: 120_000,
      expect: { poll: { timeout: 10_000 } },
    },
  },
];

export default projects;
