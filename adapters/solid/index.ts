export { FieldRenderer, type FieldRendererProps } from './FieldRenderer.js';
export { useField } from './useField.js';
export { useFieldSelector } from './useFieldSelector.js';
export { useFieldState } from './useFieldState.js';
export { ValueAccessorContext } from './valueAccessor.js';
