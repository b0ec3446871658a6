import { expect, test, vi } from 'vitest';
import { isCollected } from '../../testing/gc.ts';
import type { Components } from './kit.ts';
import { createWatchedForm, readPresence } from './support.ts';
import { bookingHtmlBeside, createSignUp } from './validitySuite.ts';

type Render = <Name extends keyof Components>(name: Name, props: Components[Name]) => string | Promise<string>;

/** What every adapter must do on a server. `serverHtml` is the file that the page suite hydrates. */
export function testOnServer(render: Render, serverHtml: string) {
  test('a server with no DOM renders the HTML that the client hydrates', async () => {
    const html = await render('Page', { visitor: 'Ada', shared: createWatchedForm('Grace').form, read: readPresence });

    expect(typeof document).toBe('undefined');
    await expect(html).toMatchFileSnapshot(serverHtml);
  });

  test('1,000 requests at once share no state, and leave nothing subscribed', async () => {
    const { form, countWatchers } = createWatchedForm('Grace');
    const onChange = vi.fn();
    const visitors = Array.from({ length: 1000 }, (_, index) => `visitor ${index}`);

    const pages = await Promise.all(
      visitors.map(visitor => render('Page', { visitor, shared: form, read: readPresence, onChange }))
    );
    form.setValue('Joan');

    expect(pages.map(html => html.replace(/<.*?>/g, ''))).toEqual(
      visitors.map(visitor => `Hello, ${visitor}${'Grace is online'.repeat(3)}`)
    );
    expect(countWatchers()).toBe(0);
    expect(onChange).not.toHaveBeenCalled();
  });

  test('isValid disables a button in the HTML, and shows no error', async () => {
    const [full, open] = await Promise.all([1, 2].map(seatsLeft => render('Booking', { seatsLeft, save: vi.fn() })));

    expect(full).toMatch(/<button[^>]* disabled/);
    expect(full).not.toContain('Only');
    expect(open).not.toContain('disabled');
    await expect(full).toMatchFileSnapshot(bookingHtmlBeside(serverHtml));
  });

  test('isValid starts no async check', async () => {
    const { form, lookUp } = createSignUp();
    const html = await render('Page', { visitor: 'Ada', shared: form, read: field => field.isValid });

    await new Promise(resolve => setTimeout(resolve));
    expect(html.replace(/<.*?>/g, '')).toBe(`Hello, Ada${'false'.repeat(3)}`);
    expect(lookUp).not.toHaveBeenCalled();
  });

  test('a form that outlives a request holds nothing of it', async () => {
    const { form } = createWatchedForm('Grace');

    async function serve(): Promise<WeakRef<object>> {
      const read = (field: typeof form): string => field.value;

      await render('Page', { visitor: 'Ada', shared: form, read, onChange: () => read(form) });
      return new WeakRef(read);
    }
    const ref = await serve();
    await serve();

    expect(await isCollected(ref)).toBe(true);
    expect(form.value).toBe('Grace');
  });
}
