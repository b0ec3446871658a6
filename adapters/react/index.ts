export type { ControlOptions } from '../control/types.js';
export type { InputOptions } from '../input/types.js';
export { FieldRenderer, type FieldRendererProps } from './FieldRenderer.js';
export { useControl, type UseControlResult } from './useControl.js';
export { useField } from './useField.js';
export { useFieldSelector } from './useFieldSelector.js';
export { useFieldState } from './useFieldState.js';
export { useInput, type UseInputResult } from './useInput.js';
export { ValueAccessorContext } from './valueAccessor.js';
