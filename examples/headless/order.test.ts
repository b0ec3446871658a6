// A form needs no framework and no DOM. This is the order form of the site, driven from Node.

import { createField } from 'fieldtree';
import { zodPlugin } from 'fieldtree/zod';
import { expect, onTestFinished, test, vi } from 'vitest';
import { schema } from '../react/order/schema.js';
import { newLine, newOrder, orderPlugins, placeOrder, startOrder, totalOf } from '../shared/order.js';

function createOrder() {
  const address = { street: '12 Mill Lane', city: 'Springfield', postcode: '62704' };
  const order = { ...newOrder([newLine()]), email: 'ada@example.com', password: 'analytical engine', address };
  const form = createField(order, [zodPlugin(schema), ...orderPlugins]);

  onTestFinished(startOrder(form, 'headless-order'));
  return form;
}

test('an error appears when the field is left, and goes as it is corrected', () => {
  const email = createOrder().at('email');

  email.setValue('ada@');
  expect(email.error).toBe(null);

  email.touch();
  expect(email.error?.message).toBe('Enter an email address');

  email.setValue('ada@example.org');
  expect(email.error).toBe(null);
});

test('the total follows the lines, and an undo', () => {
  const form = createOrder();
  const lines = form.at('lines');

  lines.push({ id: 'line-2', product: 'Teapot', quantity: 2 });
  expect(totalOf(lines)).toBe('$56.50');

  form.undo();
  expect(totalOf(lines)).toBe('$8.50');
});

test('a submit runs the debounced check, and sends only a valid, parsed order', async () => {
  const form = createOrder();
  const address = form.at('address');
  const save = vi.fn();

  address.setValue({ street: '1 Far Road', city: '  Ketchikan ', postcode: '99999' });

  expect(await form.submit(save)).toBe(false);
  expect(address.at('postcode').error?.message).toBe('We do not deliver there');
  expect(save).not.toHaveBeenCalled();

  address.at('postcode').setValue('99901');

  expect(await form.submit(save)).toBe(true);
  expect(save.mock.lastCall?.[0].address.city).toBe('Ketchikan');
});

test('a server error lands on its line, and moves with it', async () => {
  const form = createOrder();
  const lines = form.at('lines');

  lines.push({ id: 'line-2', product: 'Kettle', quantity: 4 });
  expect(await form.submit(placeOrder)).toBe(false);

  lines.swap(0, 1);
  expect(form.getErrors()).toMatchObject([{ path: ['lines', 0, 'quantity'], message: 'Only 3 left' }]);
});
