import { createField } from 'fieldtree';
import { narrow } from 'fieldtree/plugins';
import { expect, test } from 'vitest';
import { watch } from '../../testing/watch.ts';

const isCard = payment => payment.kind === 'card';

test('narrow gives the same field while its value passes the guard, else null', () => {
  const payment = createField({ kind: 'card', number: '' });

  expect(narrow(payment, isCard)).toBe(payment);
  payment.setValue({ kind: 'cash' });
  expect(narrow(payment, isCard)).toBeNull();
});

test('a reader wakes only when the answer changes', () => {
  const payment = createField({ kind: 'card', number: '' });
  const answers = watch(() => !!narrow(payment, isCard));

  payment.at('number').setValue('4242');
  payment.at('kind').setValue('cash');
  payment.at('number').setValue('');

  expect(answers).toEqual([true, false]);
});

test('wrong arguments are named', () => {
  expect(() => narrow({ kind: 'card' }, isCard)).toThrow('narrow() expects a field');
  expect(() => narrow(createField({}), 'card')).toThrow('narrow() expects a function');
});
