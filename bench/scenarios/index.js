import { costly } from './costly.js';
import { frameworks } from './frameworks.js';
import { growth } from './growth.js';
import { heap } from './heap.js';
import { keystroke } from './keystroke.js';
import { memory } from './memory.js';
import { mount } from './mount.js';
import { operations } from './operations.js';
import { react } from './react.js';
import { rows } from './rows.js';
import { server } from './server.js';
import { size } from './size.js';
import { validate } from './validate.js';
import { write } from './write.js';

/** Each takes the bench, and returns `{ title, tables, targets }` and perhaps `charts`. */
export const scenarios = {
  react,
  mount,
  rows,
  frameworks,
  size,
  keystroke,
  write,
  validate,
  costly,
  memory,
  heap,
  growth,
  operations,
  server,
};
