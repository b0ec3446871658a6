import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, vi } from 'vitest';
import { launchChromium } from '../../../testing/chromium.ts';

// Vitest's own variables would have the frameworks build for tests.
const { NODE_ENV, TEST, VITEST, MODE, DEV, PROD, SSR, BASE_URL, ...env } = process.env;

/**
 * Builds an app for production and serves it on 127.0.0.1. Returns the function that makes a page for it. A test fails
 * if its page logs a warning or an error.
 */
export function serveApp(name: string): (javaScriptEnabled: boolean) => Promise<Page> {
  const cwd = join(import.meta.dirname, '..', name);
  let baseURL: string;
  let browser: Browser;
  let stop: (() => void) | undefined;

  beforeAll(async () => {
    await promisify(execFile)('npm', ['run', 'build'], { cwd, env }).catch(error => {
      throw new Error(error.message + error.stdout);
    });
    const port = await findFreePort();

    // In a process group of its own, so that the server ends with the npm that started it.
    const server = spawn('npm', ['start'], {
      cwd,
      env: { ...env, PORT: `${port}` },
      stdio: ['ignore', 'ignore', 'inherit'],
      detached: true,
    });
    stop = () => server.exitCode === null && process.kill(-server.pid!, 'SIGKILL');
    baseURL = `http://127.0.0.1:${port}`;
    browser = await launchChromium();
    await vi.waitFor(() => fetch(baseURL), { timeout: 60_000 });
  });

  afterAll(async () => {
    stop?.();
    await browser?.close();
  });

  return async javaScriptEnabled => {
    const page = await browser.newPage({ baseURL, javaScriptEnabled });
    const complaints: string[] = [];

    page.setDefaultTimeout(15_000);
    page.on('pageerror', error => complaints.push(String(error)));
    page.on('console', message => /warning|error/.test(message.type()) && complaints.push(message.text()));

    onTestFinished(async () => {
      await page.close();
      expect(complaints).toEqual([]);
    });
    return page;
  };
}

async function findFreePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');

  await once(server, 'listening');

  const { port } = server.address() as AddressInfo;

  await once(server.close(), 'close');
  return port;
}
