import type { TestProjectInlineConfiguration } from 'vitest/config';
import { adapterProjects } from './adapters/testing/projects.ts';
import { alias } from './entries.ts';

/** These examples are packages of their own, which install the packed build and have their own commands. */
const SEPARATE = ['**/node_modules/**', 'examples/{kits,apps}/**'];

const projects: TestProjectInlineConfiguration[] = [
  {
    resolve: { alias },
    test: {
      name: 'node',
      include: ['{core,plugins,server,devtools,examples,scripts}/**/*.test.ts'],
      exclude: ['**/*.{dom,browser}.test.ts', ...SEPARATE],
      execArgv: ['--expose-gc'],
      testTimeout: 60_000,
    },
  },
  {
    resolve: { alias },
    test: {
      name: 'dom',
      include: ['{plugins,devtools}/**/*.dom.test.ts'],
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
      // The benchmark keeps the last release in `.cache`.
      exclude: [...SEPARATE, '.cache/**'],
      testTimeout: 90_000,
      hookTimeout: 120_000,
      expect: { poll: { timeout: 10_000 } },
    },
  },
];

export default projects;
