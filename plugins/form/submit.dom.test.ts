import { createField } from 'fieldtree';
import { formPlugin, rulesPlugin } from 'fieldtree/plugins';
import { act, createElement } from 'react';
import { createPortal } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { afterEach, expect, test, vi } from 'vitest';
import { flush, remote } from '../../testing/deferred.ts';

afterEach(() => {
  document.body.replaceChildren();
  vi.unstubAllGlobals();
});

async function render(element: React.ReactNode): Promise<void> {
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
  await act(() => createRoot(document.body.appendChild(document.createElement('div'))).render(element));
}

const buttons = () => [...document.querySelectorAll('button')];

test.each(['submit', 'click'])('a %s from another button joins the submit, and resolves false', async type => {
  document.body.innerHTML = '<form><button>Save draft</button><button>Publish</button></form>';
  const [saveDraft, publish] = buttons();
  const post = createField({ title: 'Tea' }, formPlugin());
  const save = remote();
  const results: Promise<boolean>[] = [];

  for (const target of type === 'click' ? buttons() : [document.forms[0]]) {
    target.addEventListener(type, event => results.push(post.handleSubmit(save)(event)));
  }
  saveDraft.click();
  await flush();
  publish.click();
  saveDraft.click();
  expect(post.at('title').submitter).toBe(saveDraft);
  save.calls[0].resolve();

  expect(await Promise.all(results)).toEqual([true, false, true]);
  expect([save.calls.length, save.calls[0].args.length, post.submitter]).toEqual([1, 2, null]);
});

test('in React, a dialog that is portalled from inside a form submits only itself', async () => {
  const [page, dialog] = [createField({ title: '' }, formPlugin()), createField({ tag: '' }, formPlugin())];
  const submitters: unknown[] = [];
  const formOf = (field, ...children) =>
    createElement('form', { onSubmit: field.handleSubmit(() => submitters.push(field.submitter)) }, ...children);
  await render(formOf(page, createPortal(formOf(dialog, createElement('button')), document.body)));

  buttons()[0].click();
  await flush();

  expect([page.submitCount, dialog.submitCount, submitters]).toEqual([0, 1, buttons()]);
});

test('a listener above the form still submits', async () => {
  document.body.innerHTML = '<div><form><button></button></form></div>';
  const post = createField({ title: '' }, formPlugin());
  document.querySelector('div')!.addEventListener('submit', post.handleSubmit(vi.fn()));

  buttons()[0].click();

  expect(post.submitCount).toBe(1);
});

test('a queued submit never moves the focus, unless a plain one joins it', async () => {
  const input = document.body.appendChild(document.createElement('input'));
  const post = createField({ title: '' }, [formPlugin(), rulesPlugin()]);
  post.at('title').ref(input);
  post.at('title').addRule(title => !title && 'Required');

  expect(await post.submit(vi.fn(), { queue: true })).toBe(false);
  expect(document.activeElement).toBe(document.body);

  await Promise.all([post.submit(vi.fn(), { queue: true }), post.submit(vi.fn())]);
  expect(document.activeElement).toBe(input);
});
