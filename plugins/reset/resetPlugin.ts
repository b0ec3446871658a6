import { action } from '@preact/signals-core';
import { expectFunction } from '../../core/calls/index.js';
import { defineMembers, injectorOf, install } from '../../core/plugin/index.js';
import { type Form, toBaseline } from '../../core/tree/index.js';
import type {
  Field,
  Leaf,
  PluginInjector,
  PluginOf,
  Subscriber,
  Unsubscribe,
  ValueOf,
} from '../../core/types/index.js';
import { getDirtyFields, getDirtyValue } from './changes.js';
import { customEquality, dirtyFeature, type Equality, isDirty } from './dirty.js';
import { rebase } from './rebase.js';
import { reset } from './reset.js';
import { setInitialValue } from './setInitialValue.js';

export { beforeReset } from './reset.js';

/** The changed parts of a value. Objects are partial at every level, and all else is whole. */
export type DirtyValue<T> = T extends Leaf | readonly unknown[] | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
  ? T
  : T extends object
    ? { [Key in keyof T]?: DirtyValue<T[Key]> }
    : T;

/** The members that `resetPlugin` adds. */
export interface ResetPlugin {
  /** Whether the value differs from the baseline, compared deeply. */
  readonly isDirty: boolean;

  /** Returns this field to its baseline, and drops the transient values under it. */
  reset(): void;

  /** Moves this field's baseline, for its ancestors and descendants too. The value stays. */
  setInitialValue(value: ValueOf<this>): void;

  /**
   * Sets a new baseline, which clean fields adopt while edited ones keep their edit.
   *
   * @returns The fields that both sides changed, and differently.
   */
  rebase(value: ValueOf<this>): Field<any, PluginOf<this>>[];

  /** Returns the dirty fields at and under this one. */
  getDirtyFields(): Field<any, PluginOf<this>>[];

  /** Returns only what changed, with arrays whole, or `undefined` if nothing did. */
  getDirtyValue(): DirtyValue<ValueOf<this>> | undefined;

  /** Subscribes to changes of the baseline of this field and those under it. `data` is the previous baseline. */
  on(eventType: 'change:initialValue', subscriber: Subscriber<any, PluginOf<this>>): Unsubscribe;
}

/**
 * Compares fields with their baseline, and resets them to it.
 *
 * @param isEqual Replaces the deep comparison. It is given whole values, so a parent's `isDirty` then costs its size.
 */
export function resetPlugin(isEqual?: Equality): PluginInjector<ResetPlugin> {
  if (isEqual !== undefined) {
    expectFunction(isEqual, 'resetPlugin');
  }
  return injectorOf(form => installReset(form, isEqual));
}

export function installReset(form: Form, isEqual: Equality | undefined): void {
  install(form, dirtyFeature, resetFeature);

  if (isEqual) {
    customEquality(form).isEqual = isEqual;
  }
}

function resetFeature(form: Form): void {
  defineMembers(
    form.members,
    { isDirty: node => isDirty(node).value },
    {
      reset: action(reset),
      setInitialValue: action((node, value) => setInitialValue(node, toBaseline(form, value))),
      rebase: action((node, value) => rebase(node, toBaseline(form, value))),
      getDirtyFields,
      getDirtyValue,
    }
  );
}
