// A check runs again only when what it checks has changed.

import { batch, effect } from '@preact/signals-core';
import { createField } from 'fieldtree';
import { formPlugin } from 'fieldtree/plugins';
import { zodPlugin } from 'fieldtree/zod';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { flush } from '../../testing/deferred.ts';
import { kits } from './testing/kits.js';

const messagesOf = field => field.getErrors().map(issue => issue.message);

describe.each(kits.filter(kit => kit.name !== 'zod 3'))(
  '$name',
  ({ plugin, text, asyncText, object, list, refine }) => {
    function signUp(lookUp = vi.fn(async name => name !== 'taken')) {
      const [checkBio, compare] = [vi.fn(bio => bio !== 'bad'), vi.fn(value => value.password === value.again)];
      const keys = {
        user: asyncText(lookUp),
        bio: text(checkBio),
        password: text(() => true),
        again: text(() => true),
      };
      const form = createField({ user: 'ada', bio: '', password: 'a', again: 'a' }, [
        plugin(refine(object(keys), compare, 'again')),
        formPlugin({ validateOn: 'change' }),
      ]);
      return { form, lookUp, checkBio, compare };
    }

    test('typing in one field asks the server nothing about another, under a refinement on the root', async () => {
      const { form, lookUp, checkBio, compare } = signUp();

      effect(() => void form.isValid);
      await form.submit(() => {});
      vi.clearAllMocks();

      for (let length = 1; length <= 20; length++) {
        form.at('bio').setValue('x'.repeat(length));
        await flush();
      }
      expect([lookUp, checkBio, compare].map(check => check.mock.calls.length)).toEqual([0, 20, 20]);

      form.at('again').setValue('b');
      expect([messagesOf(form), form.isValid, lookUp.mock.calls.length]).toEqual([['No match'], false, 0]);
    });

    test("a sync error does not wait for a sibling's answer", () => {
      const { form } = signUp(vi.fn(() => new Promise(() => {})));

      form.at('user').setValue('grace');
      form.at('bio').setValue('bad');
      expect(messagesOf(form)).toEqual(['Refused']);
    });

    test('isValid and a trigger share one answer', async () => {
      const { form, lookUp } = signUp();
      const seen = [];

      effect(() => void seen.push(form.isValid));
      await flush();
      form.at('user').setValue('taken');
      await flush();
      form.at('user').touch();
      form.at('user').setValue('grace');
      await flush();

      expect(lookUp.mock.calls.map(([name]) => name)).toEqual(['ada', 'taken', 'grace']);
      expect(seen).toEqual([false, true, false, true]);
    });

    test('validateAsync, submit and revalidate ask afresh', async () => {
      const { form, lookUp } = signUp();

      await form.validateAsync();
      await form.validateAsync();
      await form.submit(() => {});
      form.revalidate();
      await flush();
      expect(lookUp).toHaveBeenCalledTimes(4);
    });

    test('a batch runs each check once', async () => {
      const [checkRow, checkList] = [vi.fn(() => true), vi.fn(() => true)];
      const rows = Array.from({ length: 100 }, () => '');
      const form = createField(rows, [plugin(refine(list(text(checkRow)), checkList, 0)), formPlugin()]);

      effect(() => void form.isValid);
      await form.submit(() => {});
      vi.clearAllMocks();

      batch(() => {
        for (const value of ['a', 'ab']) {
          rows.slice(0, 50).forEach((_, index) => form.at(index).setValue(value));
        }
      });
      expect([checkRow.mock.calls.length, checkList.mock.calls.length]).toEqual([50, 1]);
    });

    test('rows that move are not checked again', async () => {
      const lookUp = vi.fn(async name => name !== 'taken');
      const form = createField(
        ['ada', 'taken', 'grace'],
        [plugin(refine(list(asyncText(lookUp)), () => true, 0)), formPlugin()]
      );

      await form.submit(() => {});
      lookUp.mockClear();
      form.remove(0);
      form.swap(0, 1);
      await flush();

      expect(form.getErrors()).toMatchObject([{ message: 'Taken', path: [1] }]);
      expect(lookUp).not.toHaveBeenCalled();
    });

    test('a form whose isValid nobody reads calls nothing for it', () => {
      const check = vi.fn(() => true);
      const form = createField({ name: '' }, [
        plugin(refine(object({ name: text(check) }), check, 'name')),
        formPlugin(),
      ]);

      form.at('name').setValue('Ada');
      expect(check).not.toHaveBeenCalled();
    });

    test('a read of isValid that nothing watches starts no async check', async () => {
      const calls = [];
      const form = createField('ada', [plugin(asyncText(async name => !!calls.push(name))), formPlugin()]);

      expect(form.isValid).toBe(false);
      await flush();
      expect([calls, form.isPending]).toEqual([[], false]);
    });
  }
);

test('a write above several fields starts the async checks of those alone that are validated', async () => {
  const lookUp = vi.fn(async name => name !== 'taken');
  const name = z.string().refine(async text => lookUp(text), 'Taken');
  const form = createField({ user: '', friend: '' }, [zodPlugin(z.object({ user: name, friend: name })), formPlugin()]);

  form.at('user').touch();
  form.setValue({ user: 'taken', friend: 'grace' });
  await flush();

  expect([lookUp.mock.calls.flat(), messagesOf(form), form.isPending]).toEqual([['', 'taken'], ['Taken'], false]);
});

test('a new row ends the error of a list that was too short, and is not looked up before its trigger', async () => {
  const lookUp = vi.fn(async () => true);
  const schema = z.array(z.string().refine(async () => lookUp())).min(1, 'Add one');
  const list = createField([], [zodPlugin(schema), formPlugin()]);

  await list.submit(() => {});
  expect(messagesOf(list)).toEqual(['Add one']);

  list.push('');
  await flush();
  expect([messagesOf(list), list.isPending, lookUp.mock.calls]).toEqual([[], false, []]);
});

test('a list operation looks only at the rows that it adds or moves', () => {
  let reads = 0;
  const row = z.object({ name: z.string() });
  const schema = z.array(row);
  const list = createField(
    Array.from({ length: 500 }, () => ({ name: '' })),
    [zodPlugin(schema), formPlugin()]
  );

  list.validate();
  Object.defineProperty(schema._zod.def, 'element', { get: () => (reads++, row) });
  list.push({ name: '' });
  list.swap(0, 1);
  list.remove(500);

  expect(reads).toBeGreaterThan(0);
  expect(reads).toBeLessThan(20);
});
