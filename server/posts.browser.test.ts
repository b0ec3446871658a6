import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import fc from 'fast-check';
import type { Page } from 'playwright-core';
import { describe, expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { addScene, control, FRAMEWORKS, serveScenes } from '../adapters/input/testing/driver.ts';
import { readForm } from './index.ts';
import { anyNativeForm, withoutEmpty } from './testing/cases.ts';

const { show } = serveScenes();

/** Has the browser post the page's last form, and returns the body as a server gets it. */
async function postFrom(page: Page, enctype: string): Promise<FormData> {
  const server = createServer().listen(0, '127.0.0.1');

  onTestFinished(() => void server.close().closeAllConnections());
  await once(server, 'listening');

  const action = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const arrival = once(server, 'request') as Promise<[IncomingMessage, ServerResponse]>;

  await page.evaluate(attributes => Object.assign([...document.forms].at(-1)!, attributes).submit(), {
    action,
    enctype,
    method: 'post',
  });

  const [request, response] = await arrival;
  const body = await buffer(request);

  // With no content, the browser stays on the page.
  response.writeHead(204).end();
  return new Response(body, { headers: { 'content-type': request.headers['content-type']! } }).formData();
}

describe.each(FRAMEWORKS)('%s', framework => {
  test('what the browser posts from random controls is read back as the value', async () => {
    const forms = fc.sample(anyNativeForm, { seed: FRAMEWORKS.indexOf(framework), numRuns: 60 });
    const schema = z.object({ ...forms.map(form => form.schema) });
    const value = { ...forms.map(form => form.value) };
    const controls = forms.flatMap((form, key) => form.controls.map(it => ({ ...it, path: [`${key}`, ...it.path] })));

    const { page } = await show(framework, ({ createField }) => {
      const form = createField('');
      return { form, items: () => [{ field: form, title: 'First' }] };
    });
    const scene = await page.evaluateHandle(
      ({ value, controls }) => {
        const form = window.kit.createField(value);
        const items = controls.map(({ path, choices, ...item }, index) => ({
          ...item,
          title: `Control ${index}`,
          field: path.reduce((field, key) => field.at(key), form),
          choices: choices && (() => choices),
        }));
        return { form, items: () => items };
      },
      { value, controls }
    );
    await addScene(page, framework, scene);
    expect(controls.length).toBeGreaterThan(150);

    for (const enctype of ['application/x-www-form-urlencoded', 'multipart/form-data']) {
      const form = await readForm(await postFrom(page, enctype), schema);

      // A browser posts nothing for an unticked box, so here `false` is empty too.
      expect(form.errors).toEqual([]);
      expect(withoutEmpty(form.output, ['', null, false])).toEqual(withoutEmpty(value, ['', null, false]));
    }
  });

  test('chosen files arrive, and an empty file input is none', async () => {
    const { page } = await show(framework, ({ createField }) => {
      const form = createField({ photo: null, scans: [], cv: null });
      const items = [
        { field: form.at('photo'), title: 'Photo', options: { type: 'file' } },
        { field: form.at('scans'), title: 'Scans', options: { type: 'file', multiple: true } },
        { field: form.at('cv'), title: 'CV', options: { type: 'file' } },
      ];
      return { form, items: () => items };
    });
    const file = (name: string) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(`In ${name}`) });

    await control(page, 'Photo').setInputFiles(file('photo.txt'));
    await control(page, 'Scans').setInputFiles([file('1.txt'), file('2.txt')]);

    const schema = z.object({ photo: z.file(), scans: z.array(z.file()), cv: z.file().nullable() });
    const { output } = await readForm(await postFrom(page, 'multipart/form-data'), schema);

    expect(output).toMatchObject({ scans: [{ name: '1.txt' }, { name: '2.txt' }], cv: null });
    expect(await output!.photo.text()).toBe('In photo.txt');
  });
});
