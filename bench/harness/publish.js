// Replaces the figures in docs/performance.md, and its chart, with those of one run.

import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, type } from 'node:os';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { drawCharts } from './chart.js';

const pathOf = relative => fileURLToPath(new URL(`../../${relative}`, import.meta.url));

const PAGE = pathOf('docs/performance.md');
const MARK = '<!-- `npm run bench -- --write` writes the rest of this page. -->';

const PACKAGES = [
  ...['react', 'solid-js', 'vue', 'zod', 'roqueform', 'react-hook-form', '@tanstack/react-form'],
  ...['@formisch/react', 'final-form', 'vee-validate'],
];

export async function publish(results, browserVersion) {
  const [introduction] = readFileSync(PAGE, 'utf8').split(MARK);

  const parts = [
    introduction + MARK,
    '## Figures',
    describeSetUp(browserVersion),
    ...results.flatMap(({ title, tables }) => [
      `### ${title}`,
      ...Object.entries(tables).map(([caption, table]) => tableOf(table.toGrid(caption))),
    ]),
  ];
  writeFileSync(PAGE, await format(parts.join('\n\n'), { ...(await resolveConfig(PAGE)), filepath: PAGE }));

  mkdirSync(pathOf('docs/images'), { recursive: true });
  writeFileSync(pathOf('docs/images/performance.svg'), drawCharts(results.flatMap(result => result.charts ?? [])));
}

function describeSetUp(browserVersion) {
  const versions = PACKAGES.map(
    name => `${name} ${JSON.parse(readFileSync(pathOf(`node_modules/${name}/package.json`), 'utf8')).version}`
  );
  const machine = `${type()} with ${availableParallelism()} cores (${cpus()[0].model.trim()})`;

  return `Measured on ${machine}, in Node ${process.versions.node} and Chromium ${browserVersion}, with ${versions.join(', ')}.`;
}

function tableOf([header, ...lines]) {
  const rule = header.map((_, index) => (index ? '--:' : '---'));

  return [header, rule, ...lines].map(cells => `| ${cells.join(' | ')} |`).join('\n');
}
