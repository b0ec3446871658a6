import { computed as computedSignal, type ReadonlySignal } from '@preact/signals-core';
import {
  computed,
  hasInjectionContext,
  inject,
  type MaybeRefOrGetter,
  onScopeDispose,
  type Ref,
  type ShallowRef,
  shallowRef,
  ssrContextKey,
  toRef,
  toValue,
  triggerRef,
} from 'vue';
import type { Field, Unsubscribe } from '../../core/types/index.js';
import { adoptField } from '../shared/keepFocus.js';
import type { Observe } from '../shared/readers.js';
import { watch } from '../shared/watch.js';

/** A field, a view, or a ref or getter of either. */
export type FieldSource<F> = MaybeRefOrGetter<F>;

export interface Observer {
  observe: Observe;

  /** Stops watching all that was observed so far. */
  release(): void;
}

interface Link {
  trigger: ShallowRef<undefined>;
  stop: Unsubscribe;
  readIn?: object;
}

let turn: object | undefined;

/** The same object until the code that is running now has finished. */
export function currentTurn(): object {
  return (turn ??= Promise.resolve().then(() => (turn = undefined)));
}

export function isCurrentTurn(other: object | undefined): boolean {
  return !!other && other === turn;
}

/** Scopes are never disposed on a server, so nothing may be subscribed there. */
export function isServerRender(): boolean {
  return hasInjectionContext() && !!inject(ssrContextKey, null);
}

/** Passes the changes of signals on to Vue, for as long as the current scope lives. */
export function useObserver(): Observer {
  const links = new Map<ReadonlySignal, Link>();
  let isLive = !isServerRender();

  function release(): void {
    links.forEach(link => link.stop());
    links.clear();
  }

  function connect(source: ReadonlySignal): Link {
    const link: Link = {
      trigger: shallowRef(),
      stop: watch(source, () => {
        // Readers that still care will read again, bar an effect that made this change itself: Vue does not repeat it.
        if (!isCurrentTurn(link.readIn)) {
          link.stop();
          links.delete(source);
        }
        triggerRef(link.trigger);
      }),
    };
    links.set(source, link);
    return link;
  }

  onScopeDispose(() => {
    isLive = false;
    release();
  }, true);

  return {
    release,
    observe(source) {
      if (isLive) {
        const link = links.get(source) ?? connect(source);

        link.readIn = currentTurn();
        void link.trigger.value;
      }
    },
  };
}

/** A computed ref that follows fields and their signals as well as Vue's own state. */
export function useComputed<T>(compute: () => T): Readonly<Ref<T>> {
  // Nothing would tell a cached result of a write that comes before the HTML is made.
  if (isServerRender()) {
    return toRef(compute) as Readonly<Ref<T>>;
  }
  const { observe, release } = useObserver();

  return computed(() => {
    // A new signal each time, since Vue learns what `compute` reads only if it really runs.
    const result = computedSignal(compute);

    release();
    observe(result);
    return result.peek();
  });
}

/** Follows the field that an argument stands for. A wrong argument throws at once. */
export function useCurrentField<F extends Field>(source: FieldSource<F>, call: string): () => F {
  const current = useComputed(() => adoptField(toValue(source), call));

  void current.value;
  return () => current.value;
}
