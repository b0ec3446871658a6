import { type Context, createContext } from 'react';
import { naturalValueAccessor } from '../../core/naturalValueAccessor.js';
import type { ValueAccessor } from '../../core/types/field.js';

/** Provides the accessor that `useField` gives to new forms. */
export const ValueAccessorContext: Context<ValueAccessor> = /* @__PURE__ */ createContext(naturalValueAccessor);
