import type { TestProjectInlineConfiguration } from 'vitest/config';
import { adapterProjects } from './adapters/testing/projects.ts';
import { alias } from './entries.ts';

/** These examples are packages with commands of their own, and the benchmark keeps the last release in `.cache`. */
const SEPARATE = ['**/node_modules/**', 'examples/{kits,apps}/**', '.cache/**'];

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
      typecheck: { enabled: true, only: true, tsconfig: 'tsconfig.types.json', exclude: SEPARATE },
    },
  },
  ...adapterProjects,
  {
    test: {
      name: 'browser',
      include: ['**/*.browser.test.ts'],
      exclude: SEPARATE,
      testTimeout: 90_000,
      hookTimeout: 120_000,
      expect: { poll: { timeout: 10_000 } },
    },
  },
];

export default projects;
