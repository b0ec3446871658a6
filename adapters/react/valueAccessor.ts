import { type Context, createContext } from 'react';
import type { ValueAccessor } from '../../core/types/index.js';
import { naturalValueAccessor } from '../../core/values/index.js';

/** Provides the accessor that `useField` gives to new forms. */
export const ValueAccessorContext: Context<ValueAccessor> = /* @__PURE__ */ createContext(naturalValueAccessor);
