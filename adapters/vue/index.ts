export type { InputOptions } from '../input/types.js';
export { FieldRenderer, type FieldRendererProps } from './FieldRenderer.js';
export { useField } from './useField.js';
export { useFieldModel } from './useFieldModel.js';
export { useFieldSelector } from './useFieldSelector.js';
export { useFieldState } from './useFieldState.js';
export { useInput, type UseInputResult } from './useInput.js';
export { provideValueAccessor } from './valueAccessor.js';
