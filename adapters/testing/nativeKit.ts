// What the suites for `vuePlugin` and `solidPlugin` need of each framework.

import type { PluginInjector } from 'fieldtree';
import type { Rule, RuleOptions } from 'fieldtree/plugins';
import type { useField } from 'fieldtree/vue';

export interface NativeKit {
  plugin(): PluginInjector;
  useField: typeof useField;
  useRule(field: any, rule: Rule, options?: RuleOptions): void;

  /** Runs `setup` as a component's, and returns its result with the way to unmount. */
  mount<T>(setup: () => T): [result: T, unmount: () => void];

  /** Starts an effect in the component that is being set up. */
  effect(run: () => void): void;
  memo<T>(compute: () => T): () => T;
  state<T>(initial: T): [get: () => T, set: (value: T) => void];
  store<T extends object>(initial: T): [store: T, change: (edit: (draft: T) => void) => void];

  /** Makes a change, and waits until the framework has no more to do. */
  act(change?: () => unknown): Promise<void>;
}

/** Mounts an effect that reads something, and returns all that it has seen. */
export function record<T>(kit: NativeKit, read: () => T): T[] {
  const seen: T[] = [];

  kit.mount(() => kit.effect(() => void seen.push(read())));
  return seen;
}
