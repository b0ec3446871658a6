// A page's own source. The files are found by following its imports, so the view cannot fall behind.

import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const projectRoot = fileURLToPath(new URL('../..', import.meta.url));

/** The markup that shows the source of the page with this HTML file. The file that holds the form is open. */
export function sourceView(page: string): string {
  const [main, ...imported] = [...new Set(importsOf(page))];
  const sources = [...imported, main!, page].map(file => ({ file, text: readFileSync(file, 'utf8') }));
  const form = sources.find(({ text }) => /(useField|createField)\(/.test(text))!;

  const files = [form, ...sources.filter(source => source !== form)].map(
    ({ file, text }) =>
      `<details${file === form.file ? ' open' : ''}><summary>${relative(projectRoot, file)}</summary>` +
      `<pre tabindex="0">${escaped(text)}</pre></details>`
  );
  return `<h2>Source</h2>${files.join('')}`;
}

function importsOf(file: string): string[] {
  return [...readFileSync(file, 'utf8').matchAll(/(?:from '|src=")(\.[^'"]+)/g)].flatMap(([, path]) => {
    const imported = resolve(dirname(file), path!);
    const source = [imported, imported.replace(/js$/, 'ts'), imported.replace(/js$/, 'tsx')].find(existsSync)!;

    return [source, ...importsOf(source)];
  });
}

function escaped(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
}
