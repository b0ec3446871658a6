import { hasInjectionContext, inject, type InjectionKey, provide } from 'vue';
import { expectArgument } from '../../core/calls/index.js';
import type { ValueAccessor } from '../../core/types/index.js';
import { isMapLike } from '../../core/values/index.js';

const VALUE_ACCESSOR: InjectionKey<ValueAccessor> = Symbol('valueAccessor');

/** Provides the accessor that `useField` gives to new forms in the components under this one. */
export function provideValueAccessor(accessor: ValueAccessor): void {
  expectArgument(isMapLike(accessor), 'provideValueAccessor', 'an accessor with get() and set()', accessor);
  provide(VALUE_ACCESSOR, accessor);
}

export function injectValueAccessor(): ValueAccessor | undefined {
  return hasInjectionContext() ? inject(VALUE_ACCESSOR, undefined) : undefined;
}
