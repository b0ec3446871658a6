import { fileURLToPath } from 'node:url';
import { transformAsync } from '@babel/core';
import vue from '@vitejs/plugin-vue';
import type { Alias, Plugin } from 'vite';
import solid from 'vite-plugin-solid';
import type { TestProjectInlineConfiguration } from 'vitest/config';
import { alias } from '../../entries.ts';
import { solid2 } from '../../testing/solid2/plugin.ts';

/** Compiles the JSX of Solid's fixtures, and leaves all other JSX to React. */
export function solidJsx(ssr: boolean): Plugin {
  return solid({ include: '**/adapters/solid/**/*.tsx', ssr, hot: false, solid: { hydratable: true } });
}

const solid2Version = fileURLToPath(new URL('../../testing/solid2/version.ts', import.meta.url));

/** Compiles these files for Solid 2, and gives every import of Solid that version. */
export function onSolid2(ssr: boolean, include = '**/adapters/solid/**/*.tsx'): Plugin[] {
  const redirect: Plugin = {
    name: 'solid-2',
    enforce: 'pre',
    config: {
      order: 'post',
      // The compiler's plugin would send every import to the copy at the root.
      handler: config => void (config.resolve!.dedupe = []),
    },
    resolveId: {
      filter: { id: /^(solid-js|@solidjs\/web)(\/|$)|\/version\.ts$/ },
      handler(id, _importer, options) {
        return id.endsWith('/version.ts')
          ? solid2Version
          : this.resolve(id.replace('solid-js/web', '@solidjs/web'), solid2Version, options);
      },
    },
  };
  return [redirect, ...solid2({ include, ssr, refresh: false, solid: { hydratable: true } })];
}

const reactCompiler: Plugin = {
  name: 'react-compiler',
  enforce: 'pre',
  transform: {
    filter: { id: /adapters\/react\/.*\.tsx$/ },
    async handler(source, filename) {
      const { code, map } = (await transformAsync(source, {
        filename,
        sourceMaps: true,
        parserOpts: { plugins: ['jsx', 'typescript'] },
        plugins: ['babel-plugin-react-compiler'],
      }))!;
      return { code: code!, map };
    },
  },
};

const react18 = fileURLToPath(new URL('../../testing/react18/node_modules/', import.meta.url));

export const react18Alias: Alias[] = [
  { find: /^react(-dom)?(\/|$)/, replacement: `${react18}react$1$2` },
  // The shim is CommonJS, which no alias reaches, and would load the other React.
  { find: /^use-sync-external-store\/shim.*/, replacement: `${react18}react` },
];

interface Variant {
  folder?: string;
  isServer?: boolean;
  plugins?: Plugin[];
  aliases?: Alias[];
  env?: Record<string, string>;
}

function project(name: string, { folder = '**', isServer, plugins, aliases = [], env }: Variant) {
  return {
    plugins,
    resolve: { alias: [...alias, ...aliases] },
    test: {
      name,
      include: [`adapters/${folder}/*.${isServer ? 'server.' : ''}test.{ts,tsx}`],
      exclude: isServer ? [] : ['**/*.{server,browser}.test.*'],
      environment: isServer ? 'node' : 'jsdom',
      execArgv: ['--expose-gc'],
      testTimeout: 60_000,
      server: { deps: { inline: [/@preact\/signals-react/, /solid-js|@solidjs/] } },
      env,
    },
  } satisfies TestProjectInlineConfiguration;
}

const onReact18: Variant = { folder: 'react', aliases: react18Alias, env: { REACT_MAJOR: '18' } };

const solid2Suite: Variant = { folder: 'solid', env: { SOLID_MAJOR: '2' } };

export const adapterProjects: TestProjectInlineConfiguration[] = [
  project('adapters', { plugins: [solidJsx(false), vue()] }),
  project('adapters-server', { plugins: [solidJsx(true), vue()], isServer: true }),
  project('react-compiler', { folder: 'react', plugins: [reactCompiler], env: { REACT_COMPILER: 'on' } }),
  project('react-18', onReact18),
  project('react-18-server', { ...onReact18, isServer: true }),
  project('solid-2', { ...solid2Suite, plugins: onSolid2(false) }),
  project('solid-2-server', { ...solid2Suite, plugins: onSolid2(true), isServer: true }),
];
