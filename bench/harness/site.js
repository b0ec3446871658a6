import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, preview, runnerImport } from 'vite';
import solid from 'vite-plugin-solid';

const pathOf = relative => fileURLToPath(new URL(relative, import.meta.url));

/** Builds browser/ for production, serves it on localhost, and starts Chromium. */
export async function openSite() {
  // Vite takes the frameworks' builds from this, whatever its mode.
  process.env.NODE_ENV = 'production';

  const { launchChromium } = (await runnerImport(pathOf('../../testing/chromium.ts'))).module;
  const browser = await launchChromium();
  const outDir = mkdtempSync(join(tmpdir(), 'fieldtree-bench-'));
  let server;

  async function close() {
    await Promise.all([browser.close(), server?.close()]);
    rmSync(outDir, { recursive: true, force: true });
  }

  const config = {
    configFile: false,
    root: pathOf('../browser'),
    logLevel: 'error',
    plugins: [solid({ include: /Solid\.jsx$/ })],
    // Profiles need the names of functions.
    build: { outDir, emptyOutDir: true, minify: false },
    preview: {
      host: '127.0.0.1',
      port: 0,
      // An isolated page gets a clock that ticks every 5 µs instead of every 100.
      headers: { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' },
    },
  };

  try {
    await build(config);
    server = await preview(config);
  } catch (error) {
    await close();
    throw error;
  }

  /** Opens a lane in a new page, which answers with the commands of browser/lane.js. */
  async function openPage({ contender, work }) {
    const page = await browser.newPage();
    const session = await page.context().newCDPSession(page);
    let failure;

    page.on('pageerror', error => (failure ??= error));
    await page.goto(server.resolvedUrls.local[0]);

    return {
      async call(...request) {
        const result = await page
          .evaluate(([command, ...args]) => globalThis.commands[command](...args), request)
          .catch(error => (failure ??= error));

        if (failure) {
          throw new Error(`${contender.name} failed at "${work}".`, { cause: failure });
        }
        return result;
      },
      inspect: (method, params) => session.send(method, params),
      close: () => page.close(),
    };
  }

  return { version: browser.version(), openPage, close };
}
