export { type FieldSnapshot, inspect } from './inspect.js';
export { type DevtoolsOptions, mountDevtools } from './panel/mountDevtools.js';
