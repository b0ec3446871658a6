import vue from '@vitejs/plugin-vue';
import { expect, test } from 'vitest';
import { serveSite } from '../testing/browser.ts';
import { solidJsx } from './testing/projects.ts';

const open = serveSite({
  root: `${import.meta.dirname}/testing/rows`,
  plugins: [solidJsx(false), vue()],
  resolve: { alias: [{ find: /^vue$/, replacement: 'vue/dist/vue.esm-browser.js' }] },
});

test.each(['react', 'solid', 'vue'])('in %s, a row that moves keeps the focus and the caret', async framework => {
  const page = await open(`/?${framework}`);
  const inputs = page.locator('input');
  const getNames = () => inputs.evaluateAll((all: HTMLInputElement[]) => all.map(input => input.value));

  await inputs.first().press('End');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.type('eli');
  await expect.poll(getNames).toEqual(['Grace', 'Joan', 'Adelia']);

  await page.keyboard.press('ArrowUp');
  await page.keyboard.type('n');
  await expect.poll(getNames).toEqual(['Adelina', 'Grace', 'Joan']);
});
