import { fileURLToPath } from 'node:url';
import manifest from './package.json' with { type: 'json' };

/** The source file of each public entry point, by the name that users import. */
export const entries: Record<string, string> = Object.fromEntries(
  Object.entries(manifest.exports).flatMap(([subpath, target]) => {
    if (typeof target === 'string') {
      return [];
    }
    const source = target.default.replace('dist/', '').replace(/\.js$/, '.ts');
    return [[manifest.name + subpath.slice(1), fileURLToPath(new URL(source, import.meta.url))]];
  })
);

/** Lets tests and examples import the source by its public names. */
export const alias = Object.entries(entries).map(([name, source]) => ({
  find: new RegExp(`^${name}$`),
  replacement: source,
}));
