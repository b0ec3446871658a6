import { render } from '@solidjs/web';
import { formPlugin, rulesPlugin } from 'fieldtree/plugins';
import { solidPlugin, useField, useInput, useRule } from 'fieldtree/solid';
import { createSignal } from 'solid-js';
import { expect, test } from 'vitest';
import { createPage, type } from './page.js';

test('with solidPlugin, JSX follows fields and rules follow signals', async () => {
  const [limit, setLimit] = createSignal(10);

  function Profile() {
    const form = useField({ name: 'Ada' }, [solidPlugin(), formPlugin({ validateOn: 'change' }), rulesPlugin()]);
    const name = useInput(form.at('name'));

    useRule(form.at('name'), text => text.length > limit() && 'Too long');
    return (
      <p>
        <input {...name.input} />
        {form.at('name').error?.message ?? form.at('name').value}
      </p>
    );
  }
  const page = createPage();
  render(() => <Profile />, page);
  await expect.poll(() => page.querySelector('input').value).toBe('Ada');

  type(page.querySelector('input'), 'Grace');
  await expect.poll(() => page.textContent).toBe('Grace');
  setLimit(3);
  await expect.poll(() => page.textContent).toBe('Too long');
});
