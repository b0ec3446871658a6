// An ESLint rule against import circles. The published rules skip `import type`, and a circle of types tangles two
// files for their reader just as much.

import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

const cache = new Map();

function sourceOf(importer, specifier) {
  const path = resolve(dirname(importer), specifier);

  return specifier.startsWith('.')
    ? ['.ts', '.tsx'].map(end => path.replace(/\.js$/, end)).find(existsSync)
    : undefined;
}

function importsOf(file) {
  const { mtimeMs } = statSync(file);

  if (cache.get(file)?.mtimeMs !== mtimeMs) {
    const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));

    cache.set(file, { mtimeMs, imports: importedFiles.flatMap(({ fileName }) => sourceOf(file, fileName) ?? []) });
  }
  return cache.get(file).imports;
}

/** The files on a way of imports from one file to another, if there is one. */
function findRoute(from, to, visited) {
  if (from === to) {
    return [to];
  }
  if (!visited.has(from)) {
    visited.add(from);

    for (const next of importsOf(from)) {
      const route = findRoute(next, to, visited);

      if (route) {
        return [from, ...route];
      }
    }
  }
}

export const noCircles = {
  meta: { type: 'problem', messages: { circle: 'This import closes a circle: {{route}}' } },

  create(context) {
    const visited = new Set();

    return {
      ':matches(ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration)[source]'(node) {
        const imported = sourceOf(context.filename, node.source.value);
        const route = imported && findRoute(imported, context.filename, visited);

        if (route) {
          const names = route.map(file => relative(context.cwd, file));

          context.report({ node, messageId: 'circle', data: { route: names.join(' → ') } });
        }
      },
    };
  },
};
