// React 18 has a site of its own, since a bundle holds one version of React.

import { renderer as react18 } from '../react.tsx';
import { kit, refKit } from '../scene.ts';

Object.assign(window, { kit, refKit, renderers: { react18 } });
