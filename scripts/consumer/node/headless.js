// Runs in a project that has fieldtree and none of its peers.

import assert from 'node:assert/strict';
import { createField } from 'fieldtree';
import { formPlugin, historyPlugin, rulesPlugin } from 'fieldtree/plugins';

const form = createField({ name: '' }, [formPlugin(), rulesPlugin(), historyPlugin()]);
form.at('name').addRule(name => !name && 'Required');

assert.equal(await form.submit(() => {}), false);
form.at('name').setValue('Ada');
assert.equal(await form.submit(() => {}), true);
form.undo();
assert.equal(form.at('name').error.message, 'Required');

await assert.rejects(import('fieldtree/react'), /Cannot find package 'react'/);
