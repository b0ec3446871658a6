// React 18 has a site of its own, since a bundle holds one version of React.

import { renderer as react18, uncontrolledRenderer as react18Uncontrolled } from '../react.tsx';
import { kit, refKit } from '../scene.ts';

Object.assign(window, { kit, refKit, renderers: { react18, react18Uncontrolled } });
