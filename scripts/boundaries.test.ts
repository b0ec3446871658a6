import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { root } from './samples.js';

const eslint = new ESLint({ cwd: root });

test.each([
  ['plugins/list/listPlugin.ts', "export * from '../form/formPlugin.js';", 'closes a circle'],
  ['core/tree/node.ts', "export type { Slot } from './slot.js';", 'closes a circle'],
  ['core/tree/node.ts', "export * from '../errors/index.js';", 'the index.js of lower folders'],
  ['plugins/list/listPlugin.ts', "export * from '../../core/tree/node.js';", 'through its index.js'],
  ['plugins/list/listPlugin.ts', "export * from 'react';", 'no framework'],
  ['plugins/list/listPlugin.ts', 'export const peek = (node: any) => node.stored;', 'Only core/tree knows'],
  ['adapters/shared/view.ts', 'export const cut = (node: any) => (node.parent = null);', 'Only core/tree writes'],
  ['server/index.ts', "export * from 'node:fs';", 'no framework or host'],
])('ESLint refuses in %s: %s', async (filePath, code, message) => {
  const [{ messages }] = await eslint.lintText(code, { filePath });

  expect(messages.map(({ message }) => message)).toContainEqual(expect.stringContaining(message));
});
