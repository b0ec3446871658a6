import { createField } from 'fieldtree';
import { conditionsPlugin, formPlugin, toFormData } from 'fieldtree/plugins';
import { readForm } from 'fieldtree/server';
import { zodPlugin } from 'fieldtree/zod';
import { expect, test } from 'vitest';
import { z } from 'zod';

const queryOf = field => [...toFormData(field)].map(entry => entry.join('=')).join('&');

test('hidden fields are left out until they are shown again, and disabled ones are not', () => {
  const form = createField({ id: 7, isGift: false, gift: { to: 'Ada' } }, conditionsPlugin());

  form.at('id').disableWhen(() => true);
  form.at('gift').hideWhen(() => !form.at('isGift').value);
  expect(queryOf(form)).toBe('id=7&isGift=false');

  form.at('isGift').setValue(true);
  expect(queryOf(form)).toBe('id=7&isGift=true&gift.to=Ada');
});

test('the server gets the output of the submit, with hidden keys in rows that have moved', async () => {
  const schema = z.object({
    lines: z.array(z.object({ note: z.string().default('None') })),
    coupon: z.string().min(4).optional(),
  });
  const form = createField({ lines: [{ note: 'Shown' }, { note: 'Hidden' }, { note: 'Hidden' }], coupon: 'x' }, [
    formPlugin(),
    zodPlugin(schema),
    conditionsPlugin(),
  ]);
  const expected = { lines: [{ note: 'None' }, { note: 'Shown' }, { note: 'None' }] };
  const outputs = [];

  for (const field of [form.at('coupon'), form.at('lines').at(1).at('note'), form.at('lines').at(2).at('note')]) {
    field.hideWhen(() => true);
  }
  form.at('lines').swap(0, 1);
  await form.submit(async output => outputs.push(output, (await readForm(toFormData(form), schema)).output));

  expect(outputs).toStrictEqual([expected, expected]);
});

test('names start at the field that is given', () => {
  const form = createField({ address: { city: 'Turin', since: new Date(0), floor: null } });

  expect(queryOf(form.at('address'))).toBe('city=Turin&since=1970-01-01T00:00:00.000Z&floor=');
  expect(queryOf(form.at('address').at('city'))).toBe('value=Turin');
});

test('a cyclic value is refused by name', () => {
  const owner = { self: {} };

  owner.self = owner;
  expect(() => toFormData(createField({ owner }))).toThrow('"owner" is cyclic');
});
