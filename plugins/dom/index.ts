export { createElementsValueAccessor, type ElementsValueAccessor } from './elementsValueAccessor.js';
export type { ElementsValueAccessorOptions } from './formats.js';
