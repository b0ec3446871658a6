import { renderToString as renderReact } from 'react-dom/server';
import { renderToString as renderSolid } from 'solid-js/web';
import { createSSRApp } from 'vue';
import { renderToString as renderVue } from 'vue/server-renderer';
import { app as react } from './react.tsx';
import type { Scene } from './scene.ts';
import { app as solid } from './solid.tsx';
import { app as vue } from './vue.ts';

export { kit } from './scene.ts';

export const toHtml = {
  react: (scenes: Scene[]) => renderReact(react(scenes)),
  reactUncontrolled: (scenes: Scene[]) => renderReact(react(scenes, true)),
  solid: (scenes: Scene[]) => renderSolid(solid(scenes)),
  solid2: (scenes: Scene[]) => renderSolid(solid(scenes)),
  vue: (scenes: Scene[]) => renderVue(createSSRApp(vue(scenes))),
};
