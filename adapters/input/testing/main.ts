import { renderer as react, uncontrolledRenderer as reactUncontrolled } from './react.tsx';
import { kit, refKit } from './scene.ts';
import { renderer as solid } from './solid.tsx';
import { renderer as vue } from './vue.ts';

Object.assign(window, { kit, refKit, renderers: { react, reactUncontrolled, solid, vue } });
