import { expect, test, vi } from 'vitest';
import { isCollected } from '../../testing/gc.ts';
import type { Components } from './kit.ts';
import { createWatchedForm, readPresence } from './support.ts';

/** What every adapter must do on a server. `serverHtml` is the file that the page suite hydrates. */
export function testOnServer(render: (props: Components['Page']) => string | Promise<string>, serverHtml: string) {
  test('a server with no DOM renders the HTML that the client hydrates', async () => {
    const html = await render({ visitor: 'Ada', shared: createWatchedForm('Grace').form, read: readPresence });

    expect(typeof document).toBe('undefined');
    await expect(html).toMatchFileSnapshot(serverHtml);
  });

  test('1,000 requests at once share no state, and leave nothing subscribed', async () => {
    const { form, countWatchers } = createWatchedForm('Grace');
    const onChange = vi.fn();
    const visitors = Array.from({ length: 1000 }, (_, index) => `visitor ${index}`);

    const pages = await Promise.all(
      visitors.map(visitor => render({ visitor, shared: form, read: readPresence, onChange }))
    );
    form.setValue('Joan');

    expect(pages.map(html => html.replace(/<.*?>/g, ''))).toEqual(
      visitors.map(visitor => `Hello, ${visitor}${'Grace is online'.repeat(3)}`)
    );
    expect(countWatchers()).toBe(0);
    expect(onChange).not.toHaveBeenCalled();
  });

  test('a form that outlives a request holds nothing of it', async () => {
    const { form } = createWatchedForm('Grace');

    async function serve(): Promise<WeakRef<object>> {
      const read = (field: typeof form): string => field.value;

      await render({ visitor: 'Ada', shared: form, read, onChange: () => read(form) });
      return new WeakRef(read);
    }
    const ref = await serve();
    await serve();

    expect(await isCollected(ref)).toBe(true);
    expect(form.value).toBe('Grace');
  });
}
