// Solid 2 has a site of its own, since a bundle holds one version of Solid.

import { kit } from '../scene.ts';
import { renderer as solid2 } from '../solid.tsx';

Object.assign(window, { kit, renderers: { solid2 } });
