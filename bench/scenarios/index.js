import { costly } from './costly.js';
import { frameworks } from './frameworks.js';
import { growth } from './growth.js';
import { heap } from './heap.js';
import { keystroke } from './keystroke.js';
import { memory } from './memory.js';
import { mount } from './mount.js';
import { react } from './react.js';
import { rows } from './rows.js';
import { size } from './size.js';
import { validate } from './validate.js';
import { write } from './write.js';

/** Each takes the bench, and returns `{ title, tables, targets }` and perhaps a `chart`. */
export const scenarios = {
  write,
  keystroke,
  validate,
  memory,
  react,
  mount,
  rows,
  frameworks,
  costly,
  growth,
  heap,
  size,
};
