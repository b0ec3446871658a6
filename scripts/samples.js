import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/**
 * Writes each code sample of the manual to a file of its own. A sample fenced as `ts test` can also be run. One that
 * starts with a file name in a comment can be imported by that name. Those fenced as `tsx kit` or `vue kit` import a
 * UI kit, which only examples/kits installs, so `ofKits` asks for them in place of the others.
 */
export function extractSamples(folder, { ofKits = false } = {}) {
  const pages = ['README.md', 'CONTRIBUTING.md', ...readdirSync(join(root, 'docs')).map(name => join('docs', name))];

  const fence = ofKits ? /^```(tsx?|vue)() kit\n(.*?)^```$/gms : /^```(tsx?|vue)( test)?\n(.*?)^```$/gms;

  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });

  return pages
    .filter(page => page.endsWith('.md'))
    .flatMap(page => {
      const text = readFileSync(join(root, page), 'utf8');

      return [...text.matchAll(fence)].map(match => {
        const [, language, isTest, code] = match;
        const before = text.slice(0, match.index);
        const file = join(folder, `${basename(page, '.md')}-line-${before.split('\n').length}.${language}`);
        const name = code.match(/^(?:\/\/|<!--) (\w+\.(?:tsx?|vue))\b/)?.[1];

        writeFileSync(file, code);

        if (name) {
          writeFileSync(join(folder, name), code);
        }
        return {
          file,
          isTest: !!isTest,
          title: `${page}: ${before
            .match(/^#+ .*/gm)
            .at(-1)
            .replace(/^#+ /, '')}`,
        };
      });
    });
}
