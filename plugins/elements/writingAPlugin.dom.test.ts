import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createField, errorsPlugin } from 'fieldtree';
import { refPlugin, uncontrolledPlugin } from 'fieldtree/plugins';
import { expect, test } from 'vitest';
import { watch } from '../../testing/watch.ts';
import { bookmarkPlugin } from './testing/bookmarkPlugin.ts';
import { shakePlugin } from './testing/shakePlugin.ts';

test.each(['bookmarkPlugin', 'shakePlugin'])('the manual shows the %s that is tested here', name => {
  const read = (path: string) => readFileSync(join(import.meta.dirname, path), 'utf8');

  expect(read('../../docs/writing-a-plugin.md')).toContain('```ts\n' + read(`testing/${name}.ts`) + '```');
});

test('a bookmark is reactive, and its event reaches the ancestors', () => {
  const form = createField({ title: 'Draft', body: '' }, bookmarkPlugin());
  const title = form.at('title');
  const keys = watch(() => form.getBookmarkedFields().map(field => field.key));
  const events: unknown[] = [];

  form.on('change:bookmark', event => events.push([event.targetField.key, event.data]));
  const runs = watch(title.setBookmark);
  title.setValue('Final');

  expect(title.bookmark).toEqual({ value: 'Draft' });
  expect(keys).toEqual([[], ['title']]);
  expect(events).toEqual([['title', null]]);
  expect(runs).toHaveLength(1);
});

test('a plugin that wraps ref and addError works between built-in ones', () => {
  const form = createField({ name: 'Ada' }, [errorsPlugin(), refPlugin(), shakePlugin(), uncontrolledPlugin()]);
  const name = form.at('name');
  const input = document.createElement('input');

  name.ref(input);
  name.addError('Taken');
  expect([input.className, input.value, name.errors]).toEqual(['shake', 'Ada', ['Taken']]);

  name.ref(null);
  expect([input.className, name.element]).toEqual(['', null]);
});
