export { type AnnotationsPlugin, annotationsPlugin } from '../annotations/annotationsPlugin.js';
export { type ConstraintValidationPlugin, constraintValidationPlugin } from './constraintValidationPlugin.js';
export { createElementsValueAccessor, type ElementsValueAccessor } from './elementsValueAccessor.js';
export type { ElementsValueAccessorOptions } from './formats.js';
export { type ScrollToErrorOptions, type ScrollToErrorPlugin, scrollToErrorPlugin } from './scrollToErrorPlugin.js';
export { type UncontrolledPlugin, uncontrolledPlugin } from './uncontrolledPlugin.js';
