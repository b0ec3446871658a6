// Shows a list in the framework that the query names. An arrow key moves the row that has the focus to that end.

import { createField } from 'fieldtree';
import { formPlugin } from 'fieldtree/plugins';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { createComponent } from 'solid-js';
import { render } from 'solid-js/web';
import { createApp } from 'vue';
import * as react from '../../react/testing/components.tsx';
import * as solid from '../../solid/testing/components.tsx';
import * as vue from '../../vue/testing/components.ts';

const field = createField(['Ada', 'Grace', 'Joan'], formPlugin());
const root = document.getElementById('root')!;

const mounts: Record<string, () => unknown> = {
  react: () => createRoot(root).render(createElement(react.Guests, { field })),
  solid: () => render(() => createComponent(solid.Guests, { field }), root),
  vue: () => createApp(vue.Guests, { field }).mount(root),
};
mounts[location.search.slice(1)]!();

root.addEventListener('keydown', event => {
  const to = { ArrowUp: 0, ArrowDown: field.items.length - 1 }[event.key];

  if (to !== undefined) {
    event.preventDefault();
    field.move([...root.querySelectorAll('input')].indexOf(event.target as HTMLInputElement), to);
  }
});
