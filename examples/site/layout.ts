import type { Plugin } from 'vite';
import { sourceView } from './sourceView.ts';

/** The name in the menu of each page, by its path. */
export const pages = {
  '/react/sign-up/': 'Sign-up',
  '/react/order/': 'React',
  '/solid/order/': 'Solid',
  '/vue/order/': 'Vue',
  '/together/': 'All three',
  '/react/grid/': 'Grid',
  '/dom/': 'Plain DOM',
};

/** Gives every page the same styles and menu, and a view of its own source. */
export function layout(): Plugin {
  return {
    name: 'layout',
    transformIndexHtml: {
      order: 'pre',
      handler: (_html, { path, filename }) => [
        { tag: 'meta', attrs: { name: 'viewport', content: 'width=device-width, initial-scale=1' }, injectTo: 'head' },
        { tag: 'link', attrs: { rel: 'icon', href: 'data:,' }, injectTo: 'head' },
        { tag: 'link', attrs: { rel: 'stylesheet', href: '/site/site.css' }, injectTo: 'head' },
        { tag: 'header', children: menu(path.replace(/index\.html$/, '')), injectTo: 'body-prepend' },
        { tag: 'footer', attrs: { class: 'source' }, children: sourceView(filename), injectTo: 'body' },
      ],
    },
  };
}

function menu(current: string): string {
  const links = Object.entries(pages).map(
    ([path, name]) => `<a href="${path}"${path === current ? ' aria-current="page"' : ''}>${name}</a>`
  );
  return `<a class="brand" href="/">Fieldtree</a><nav aria-label="Examples">${links.join('')}</nav>`;
}
