import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { build, type InlineConfig, mergeConfig, type Plugin, preview, type PreviewServer } from 'vite';
import { afterAll, expect, onTestFinished } from 'vitest';
import { alias } from '../entries.ts';
import { launchChromium } from './chromium.ts';

interface Site extends InlineConfig {
  /** Loads a page that is given no options into the tab of an earlier test, with its storage and DevTools settings. */
  reusesTab?: boolean;
  /** Takes the library from the site's `node_modules`, and not from the source. */
  isPacked?: boolean;
}

/** The sites of one test file share a browser. */
let launched: Promise<Browser> | undefined;

/** Opening a window takes longer than most tests do. */
let spareTab: Page | undefined;

const noFavicon: Plugin = {
  name: 'no-favicon',
  configurePreviewServer({ middlewares }) {
    middlewares.use('/favicon.ico', (_request, response) => response.writeHead(204).end());
  },
};

/**
 * Builds a Vite site when a test first opens it, with the frameworks' development warnings on, and serves it on
 * localhost. Returns the function that opens one of its pages. A test fails if its page logs a warning or an error.
 */
export function serveSite(given: Site): (path?: string, options?: BrowserContextOptions) => Promise<Page> {
  const { reusesTab, isPacked, ...site } = given;

  let outDir: string | undefined;
  let started: Promise<PreviewServer> | undefined;

  async function start(): Promise<PreviewServer> {
    outDir = mkdtempSync(join(tmpdir(), 'fieldtree-'));

    const config = mergeConfig(
      {
        configFile: false,
        mode: 'development',
        logLevel: 'error',
        plugins: [noFavicon],
        resolve: isPacked ? {} : { alias },
        define: { 'process.env.NODE_ENV': '"development"' },
        build: { outDir, emptyOutDir: true, minify: false },
        preview: { host: '127.0.0.1', port: 0 },
      },
      site
    );
    await build(config);
    return preview(config);
  }

  afterAll(async () => {
    const closing = [launched, started].map(async running => (await running)?.close());

    launched = spareTab = undefined;
    await Promise.all(closing);

    if (outDir) {
      rmSync(outDir, { recursive: true, force: true });
    }
  });

  return async (path = '/', options) => {
    const [server, browser] = await Promise.all([(started ??= start()), (launched ??= launchChromium())]);
    const isShared = reusesTab && !options;
    const page = (isShared && spareTab) || (await (await browser.newContext(options)).newPage());
    const complaints: string[] = [];

    if (isShared) {
      spareTab = undefined;
    }
    page.on('pageerror', error => complaints.push(String(error)));
    page.on('console', message => /warning|error/.test(message.type()) && complaints.push(message.text()));

    onTestFinished(async ({ task }) => {
      if (isShared && !spareTab && task.result?.state !== 'fail') {
        // The round trip brings in what the page has logged.
        await page.evaluate('0');
        spareTab = page.removeAllListeners('pageerror').removeAllListeners('console');
      } else {
        await page.context().close();
      }
      expect(complaints).toEqual([]);
    });
    await page.goto(new URL(path, server.resolvedUrls!.local[0]).href);
    return page;
  };
}
