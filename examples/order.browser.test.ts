import type { Page } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { serveSite } from '../testing/browser.ts';
import { buttonOf, errorOf, expectAccessible, isFocused, stateOf, valuesOf } from './testing/page.ts';
import site from './vite.config.ts';

const open = serveSite(site);

const PASSWORD = 'analytical engine';

const item = (page: Page, position: number) => page.getByRole('group', { name: `Item ${position}` });
const products = (page: Page) => valuesOf(page.getByLabel('Product'));
const storage = (page: Page) => page.evaluate(() => JSON.stringify([localStorage, sessionStorage]));

async function fillIn(page: Page): Promise<void> {
  await page.getByLabel('Email').pressSequentially('ada@example.com');
  await page.getByLabel('Password').fill(PASSWORD);
  await page.getByLabel('Street').fill('12 Mill Lane');
  await page.getByLabel('City').fill('Springfield');
  await page.getByLabel('Postcode').fill('62704');
}

async function addItem(page: Page, product: string, quantity: number): Promise<void> {
  await buttonOf(page, 'Add item').click();
  await page.getByLabel('Product').last().selectOption(product);
  await page.getByLabel('Quantity').last().fill(String(quantity));
}

async function expectPlaced(page: Page): Promise<void> {
  await expect.poll(() => page.locator('form').getByText('Order placed').count()).toBe(1);
}

describe.each(['react', 'solid', 'vue'])('the order form in %s', framework => {
  const path = `/${framework}/order/`;

  test('is filled in, corrected and submitted, and is accessible with and without errors', async () => {
    const page = await open(path);

    await page.getByLabel('This is a gift').check();
    await expectAccessible(page);
    await buttonOf(page, 'Place order').click();

    await expect.poll(() => isFocused(page.getByLabel('Email'))).toBe(true);
    expect(await errorOf(page.getByLabel('Email'))).toBe('Enter an email address');
    expect((await stateOf(page)).errors).toEqual({
      email: 'Enter an email address',
      password: 'Use at least 8 characters',
      'address.street': 'Enter a street',
      'address.city': 'Enter a city',
      'address.postcode': 'Enter five digits',
      'gift.recipient': 'Say who the gift is for',
    });
    await expectAccessible(page);

    await fillIn(page);
    await page.getByLabel('Recipient').fill('Charles');
    await addItem(page, 'Kettle', 4);
    expect(await page.locator('output').innerText()).toBe('Total $244.50');

    await buttonOf(page, 'Place order').click();
    await expect.poll(() => errorOf(item(page, 2).getByLabel('Quantity'))).toBe('Only 3 left');
    await expect.poll(() => isFocused(item(page, 2).getByLabel('Quantity'))).toBe(true);

    await page.keyboard.press('ArrowDown');
    expect(await errorOf(item(page, 2).getByLabel('Quantity'))).toBe(null);
    await page.keyboard.press('Enter');

    await expectPlaced(page);
    expect((await stateOf(page)).value).toEqual({
      email: 'ada@example.com',
      password: '••••••',
      address: { street: '12 Mill Lane', city: 'Springfield', postcode: '62704' },
      lines: [
        { id: 'line-1', product: 'Green tea', quantity: 1 },
        { id: expect.any(String), product: 'Kettle', quantity: 3 },
      ],
      isGift: true,
      gift: { recipient: 'Charles', message: '' },
    });
    await expectAccessible(page);
  });

  test('asks the server about a postcode, and drops the error of a section that is hidden', async () => {
    const page = await open(path);
    const postcode = page.getByLabel('Postcode');

    await postcode.fill('99999');
    await Promise.all([page.waitForFunction(() => document.forms[0].innerText.includes('Checking…')), postcode.blur()]);
    await expect.poll(() => errorOf(postcode)).toBe('We do not deliver there');

    await postcode.fill('62704');
    await page.getByLabel('This is a gift').check();
    await page.getByLabel('Recipient').press('Tab');
    await expect
      .poll(async () => (await stateOf(page)).errors)
      .toEqual({ 'gift.recipient': 'Say who the gift is for' });

    await page.getByLabel('This is a gift').uncheck();
    expect(await page.getByLabel('Recipient').count()).toBe(0);
    await expect.poll(() => stateOf(page)).toEqual(expect.objectContaining({ isPending: false, errors: {} }));
  });

  test('moves and removes items by keyboard, with their errors, and resets', async () => {
    const page = await open(path);

    await addItem(page, 'Teapot', 0);
    await buttonOf(item(page, 2), 'Move up').press('Enter');

    expect(await products(page)).toEqual(['Teapot', 'Green tea']);
    expect(await errorOf(item(page, 1).getByLabel('Quantity'))).toBe('At least 1');
    expect(await isFocused(buttonOf(item(page, 1), 'Move up'))).toBe(true);

    await page.keyboard.press('Enter');
    expect(await products(page)).toEqual(['Teapot', 'Green tea']);

    await buttonOf(item(page, 1), 'Move down').press('Enter');
    expect(await products(page)).toEqual(['Green tea', 'Teapot']);
    expect(await isFocused(buttonOf(item(page, 2), 'Move down'))).toBe(true);

    await buttonOf(item(page, 2), 'Remove').press('Enter');
    await buttonOf(item(page, 1), 'Remove').press('Enter');
    expect(await isFocused(buttonOf(page, 'Add item'))).toBe(true);
    expect(await page.locator('form').getByText('Add at least one item').count()).toBe(1);

    await buttonOf(page, 'Reset').press('Enter');
    expect(await products(page)).toEqual(['Green tea']);
    expect(await stateOf(page)).toEqual(expect.objectContaining({ isDirty: false, isTouched: false, errors: {} }));
  });

  test('marks the required fields, for the eye and for a screen reader', async () => {
    const page = await open(path);

    await page.getByLabel('This is a gift').check();

    const marked = await page
      .locator('.field label')
      .evaluateAll(labels =>
        labels.filter(label => getComputedStyle(label, '::after').content.includes('*')).map(label => label.textContent)
      );

    expect(marked).toEqual(['Email', 'Password', 'Street', 'City', 'Postcode', 'Product', 'Quantity', 'Recipient']);
    expect(await page.getByLabel('Recipient').getAttribute('aria-required')).toBe('true');
  });

  test('merges a draft line by line when the server reorders the cart', async () => {
    const page = await open(path);
    const tea = { id: 'line-1', product: 'Green tea', quantity: 1 };
    const teapot = { id: 'line-2', product: 'Teapot', quantity: 1 };
    let cart = [tea, teapot];

    await page.route('**/cart.json', route => route.fulfill({ json: cart }));
    await page.reload();
    await item(page, 2).getByLabel('Quantity').fill('7');
    await addItem(page, 'Green tea', 9);

    // The edited line now holds a kettle, and a new line looks as it did. Only the id tells them apart.
    cart = [
      { ...teapot, product: 'Kettle' },
      { ...teapot, id: 'line-3' },
      { ...tea, quantity: 4 },
    ];
    await page.reload();

    await expect.poll(() => products(page)).toEqual(['Kettle', 'Teapot', 'Green tea', 'Green tea']);
    expect(await valuesOf(page.getByLabel('Quantity'))).toEqual(['7', '1', '4', '9']);
  });

  test('undoes and redoes, and keeps a draft without the password until the order is placed', async () => {
    const page = await open(path);

    await fillIn(page);
    await addItem(page, 'Teapot', 2);
    await buttonOf(item(page, 2), 'Move up').click();
    expect(await products(page)).toEqual(['Teapot', 'Green tea']);

    await buttonOf(page, 'Undo').click();
    expect(await products(page)).toEqual(['Green tea', 'Teapot']);
    await buttonOf(page, 'Undo').click();
    expect(await valuesOf(page.getByLabel('Quantity'))).toEqual(['1', '1']);

    await buttonOf(page, 'Redo').click();
    await buttonOf(page, 'Redo').click();
    expect(await products(page)).toEqual(['Teapot', 'Green tea']);
    expect(await buttonOf(page, 'Redo').isDisabled()).toBe(true);

    await page.reload();

    await expect.poll(() => page.getByLabel('Email').inputValue()).toBe('ada@example.com');
    expect(await products(page)).toEqual(['Teapot', 'Green tea']);
    expect(await valuesOf(page.getByLabel('Quantity'))).toEqual(['2', '1']);
    expect(await page.getByLabel('Password').inputValue()).toBe('');
    expect(await storage(page)).toContain('ada@example.com');
    expect(await storage(page)).not.toContain(PASSWORD);

    await page.getByLabel('Password').fill(PASSWORD);
    await buttonOf(page, 'Place order').click();
    await expectPlaced(page);
    await page.reload();

    expect(await page.getByLabel('Email').inputValue()).toBe('');
    expect(await products(page)).toEqual(['Green tea']);
    expect(await storage(page)).toBe('[{},{}]');
  });
});
