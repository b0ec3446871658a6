import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { build, type InlineConfig, mergeConfig, preview, type PreviewServer } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { alias } from '../entries.ts';
import { launchChromium } from './chromium.ts';

/**
 * Builds a Vite site once for the calling test file, with the frameworks' development warnings on, and serves it on
 * localhost. Returns the function that opens one of its pages. A test fails if its page logs a warning or an error.
 */
export function serveSite(site: InlineConfig): (path?: string, options?: BrowserContextOptions) => Promise<Page> {
  let outDir: string;
  let server: PreviewServer;
  let browser: Browser;

  beforeAll(async () => {
    outDir = mkdtempSync(join(tmpdir(), 'fieldtree-'));

    const config = mergeConfig(
      {
        configFile: false,
        mode: 'development',
        logLevel: 'error',
        resolve: { alias },
        define: { 'process.env.NODE_ENV': '"development"' },
        build: { outDir, emptyOutDir: true, minify: false },
        preview: { host: '127.0.0.1', port: 0 },
      },
      site
    );
    await build(config);
    [server, browser] = await Promise.all([preview(config), launchChromium()]);
  });

  afterAll(async () => {
    await Promise.all([browser?.close(), server?.close()]);
    rmSync(outDir, { recursive: true, force: true });
  });

  return async (path = '/', options) => {
    const context = await browser.newContext(options);
    const page = await context.newPage();
    const complaints: string[] = [];

    page.on('pageerror', error => complaints.push(String(error)));
    page.on('console', message => /warning|error/.test(message.type()) && complaints.push(message.text()));
    await context.route('**/favicon.ico', route => route.fulfill({ status: 204 }));

    onTestFinished(async () => {
      await context.close();
      expect(complaints).toEqual([]);
    });
    await page.goto(new URL(path, server.resolvedUrls!.local[0]).href);
    return page;
  };
}
