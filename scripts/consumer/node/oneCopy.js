// `require` and `import` reach the same modules, so fields from one work with the functions of the other.

import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { effect } from '@preact/signals-core';

const require = createRequire(import.meta.url);

for (const name of ['fieldtree', 'fieldtree/plugins', 'fieldtree/server', 'fieldtree/devtools']) {
  assert.deepEqual({ ...require(name) }, { ...(await import(name)) }, `There are two copies of ${name}`);
}

const { formPlugin } = await import('fieldtree/plugins');
const form = require('fieldtree').createField({ name: '' }, formPlugin());
const names = [];

effect(() => void names.push(form.at('name').value));
form.at('name').setValue('Ada');

assert.deepEqual(names, ['', 'Ada']);
assert.deepEqual(
  Object.keys(require.cache).filter(file => file.endsWith('signals-core.js')),
  [],
  'A second copy of signals-core was loaded'
);
