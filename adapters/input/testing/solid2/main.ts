// Solid 2 has a site of its own, since a bundle holds one version of Solid.

import { kit, refKit } from '../scene.ts';
import { renderer as solid2 } from '../solid.tsx';

Object.assign(window, { kit, refKit, renderers: { solid2 } });
