import type { BrowserContextOptions, JSHandle, Page } from 'playwright-core';
import { createServer, type InlineConfig, type Plugin, type ViteDevServer } from 'vite';
import solid from 'vite-plugin-solid';
import { afterAll } from 'vitest';
import { alias } from '../../../entries.ts';
import { serveSite } from '../../../testing/browser.ts';
import { onSolid2, react18Alias } from '../../testing/projects.ts';
import type { Kit, Renderer, Scene } from './scene.ts';

export const FRAMEWORKS = ['react', 'reactUncontrolled', 'solid', 'solid2', 'vue'] as const;

export type Framework = (typeof FRAMEWORKS)[number];

type RendererName = Framework | 'react18' | 'react18Uncontrolled';

/** How controls are bound: by a framework's `useInput`, or by its `ref` and `uncontrolledPlugin`. */
export type Binding = RendererName | `${RendererName}ByRef`;

/** Once an element is bound by `ref`, its framework takes no part, so one stands for all. */
export const BINDINGS: Binding[] = [...FRAMEWORKS, 'react18', 'vueByRef'];

export function isByRef(binding: Binding): boolean {
  return binding.endsWith('ByRef');
}

function rendererOf(binding: Binding): RendererName {
  return binding.replace('ByRef', '') as RendererName;
}

declare global {
  interface Window {
    kit: Kit;
    renderers: Record<RendererName, Renderer>;
  }
}

/** Makes a scene. It is sent to the page as text, so it can use nothing but its argument. */
type Setup<S> = (kit: Kit) => S;

const root = import.meta.dirname;
const solidJsx = (ssr: boolean) => solid({ include: '**/solid.tsx', ssr, hot: false, solid: { hydratable: true } });

/** Solid 2's plugin lists modules for a client, which a server that only renders would look up in Solid 1. */
const noClientDependencies: Plugin = {
  name: 'no-client-dependencies',
  config: { order: 'post', handler: config => void (config.optimizeDeps!.include = []) },
};

const serve = (site: InlineConfig) => serveSite({ ...site, reusesTab: true });

/** Builds the fixture for the calling test file, and returns the ways to put a scene on a page. */
export function serveScenes() {
  const openMain = serve({
    root,
    plugins: [solidJsx(false)],
    resolve: { alias: [{ find: /^vue$/, replacement: 'vue/dist/vue.esm-bundler.js' }] },
    define: { __VUE_OPTIONS_API__: true, __VUE_PROD_DEVTOOLS__: false, __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: true },
  });

  const openSolid2 = serve({ root: `${root}/solid2`, plugins: onSolid2(false, '**/solid.tsx') });
  const openReact18 = serve({ root: `${root}/react18`, resolve: { alias: react18Alias } });
  const otherSites: Partial<Record<RendererName, typeof openMain>> = {
    solid2: openSolid2,
    react18: openReact18,
    react18Uncontrolled: openReact18,
  };
  const open = (binding: Binding, options?: BrowserContextOptions) =>
    (otherSites[rendererOf(binding)] ?? openMain)('/', options);

  const servers: Partial<Record<'main' | 'solid2', ViteDevServer>> = {};
  afterAll(() => Promise.all(Object.values(servers).map(server => server.close())));

  async function show<S extends Scene>(binding: Binding, setup: Setup<S>, options?: BrowserContextOptions) {
    const page = await open(binding, options);
    return { page, scene: await addScene(page, binding, setup) };
  }

  /** Shows the server's HTML of some copies of a scene, and waits to be told to hydrate. */
  async function showHtml<S extends Scene>(framework: Framework, setup: Setup<S>, copies = 1) {
    const isSolid2 = framework === 'solid2';
    const server = (servers[isSolid2 ? 'solid2' : 'main'] ??= await createServer({
      root,
      configFile: false,
      logLevel: 'error',
      plugins: isSolid2 ? [onSolid2(true, '**/solid.tsx'), noClientDependencies] : [solidJsx(true)],
      ssr: isSolid2 ? { noExternal: [/solid-js|@solidjs/] } : {},
      resolve: { alias },
      optimizeDeps: { noDiscovery: true },
      server: { middlewareMode: true, ws: false, watch: null },
    }));
    const { kit, toHtml } = (await server.ssrLoadModule('/server.ts')) as typeof import('./server.ts');
    const html = await toHtml[framework](Array.from({ length: copies }, () => setup(kit)));
    const page = await open(framework);
    const container = await addContainer(page, html);

    async function hydrate(): Promise<JSHandle<S>> {
      const scenes = await Promise.all(Array.from({ length: copies }, () => makeScene(page, setup)));

      await container.evaluate((to, [name, all]) => void window.renderers[name].hydrate(all as Scene[], to), [
        framework,
        scenes,
      ] as const);
      await settle(page);
      return scenes[0]!;
    }
    return { page, hydrate };
  }
  return { show, showHtml };
}

/** Mounts a scene as an app of its own. */
export async function addScene<S extends Scene>(page: Page, binding: Binding, setup: Setup<S> | JSHandle<S>) {
  const scene = typeof setup === 'function' ? await makeScene(page, setup, isByRef(binding) ? 'refKit' : 'kit') : setup;
  const container = await addContainer(page, '');

  await container.evaluate((to, [name, shown]) => void window.renderers[name].mount([shown as Scene], to), [
    rendererOf(binding),
    scene,
  ] as const);
  await container.evaluate(async to => {
    while (!to.querySelector('label')) {
      await new Promise(resolve => setTimeout(resolve));
    }
  });
  await settle(page);
  return scene;
}

/** Waits until every framework has rendered what is pending. */
export function settle(page: Page): Promise<unknown> {
  return page.evaluate(() => new Promise(resolve => requestAnimationFrame(() => setTimeout(resolve))));
}

export function control(page: Page, title: string) {
  return page.getByLabel(title, { exact: true });
}

/** What the first `<form>` would submit. */
export function formData(page: Page): Promise<unknown[]> {
  return page.evaluate(() => [...new FormData(document.forms[0])].map(([name, value]) => `${name}=${value}`));
}

function makeScene<S>(page: Page, setup: Setup<S>, kit = 'kit'): Promise<JSHandle<S>> {
  return page.evaluateHandle(`(${setup})(window.${kit})`);
}

function addContainer(page: Page, html: string) {
  return page.evaluateHandle(innerHTML => {
    return document.querySelector('main')!.appendChild(Object.assign(document.createElement('div'), { innerHTML }));
  }, html);
}
