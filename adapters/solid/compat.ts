// All that differs between Solid 1.9 and Solid 2. Only names that both export are imported: a missing one would fail
// in Node and in bundlers, and looking names up in the whole module would put all of Solid into every bundle.

import type * as Solid from 'solid-js';
import {
  createContext,
  createEffect,
  createMemo,
  createRoot,
  createSignal,
  getOwner,
  onCleanup,
  runWithOwner,
  untrack,
} from 'solid-js';

type Cleanup = () => void;

/** In Solid 2 a context is its own provider. */
export const isSolid2: boolean = /* @__PURE__ */ (() => typeof createContext() === 'function')();

/** Only Solid's client build calls the options of a signal. Solid 2 warns of a write on a server, so it gets a read. */
export const isServer: boolean = /* @__PURE__ */ (() => {
  // Not a flag: in a pure call Rollup misses the assignment, and would build every client as a server.
  const calls = new Set<true>();
  const note = (): boolean => calls.add(true).has(true);
  const [read, write] = createOwnSignal(false, { equals: note, unobserved: note });

  if (isSolid2) {
    runWithOwner(null, () =>
      createRoot(dispose => {
        createMemo(read);
        dispose();
      })
    );
  } else {
    write(true);
  }
  return calls.size === 0;
})();

/** A signal that may be written from anywhere, as a field may. `unobserved` is called only by Solid 2. */
function createOwnSignal<T>(initial: T, options: { equals?: false | (() => boolean); unobserved?: () => void }) {
  return createSignal(initial, { ...options, ownedWrite: true } as object);
}

/** In an effect, Solid 2 refuses to make a root that has no owner. So it gets one that lasts. */
const lastingOwner = /* @__PURE__ */ (() =>
  isSolid2 && !isServer ? runWithOwner(null, () => createRoot(() => getOwner()))! : null)();

/** Runs a function in a root that belongs to no component, and so takes no hydration id from one. */
export function runDetached<T>(run: (dispose: Cleanup) => T): T {
  // By way of no owner, as Solid 2 warns of a step from a computation straight to its ancestor.
  return runWithOwner(null, () => runWithOwner(lastingOwner, () => createRoot(run)))!;
}

/** A memo that keeps its result while `equals` holds. */
export function memo<T>(compute: () => T, equals: (previous: T, next: T) => boolean): () => T {
  return isSolid2 ? createMemo(compute, { equals } as never) : createMemo(compute, undefined, { equals });
}

/** Calls `apply`, untracked, after the first render and after each change of what `compute` read. Not on a server. */
export function useEffect<T>(compute: () => T, apply: (value: T) => Cleanup | void): void {
  const applyUntracked = (value: T): Cleanup | void => untrack(() => apply(value));

  if (isSolid2) {
    createEffect(compute, applyUntracked as never);
  } else {
    createEffect(() => onCleanup(applyUntracked(compute()) ?? (() => {})));
  }
}

/**
 * Returns the getter of a `ref` prop. Solid calls a ref before the element has its props or its parent, and never with
 * null. So `mount` is called once the element is in place, and what it returns when the element goes.
 */
export function useRef<T extends object>(mount: (element: T) => Cleanup): () => (element: T) => void {
  if (!isSolid2) {
    const ref = (element: T): void => useEffect(() => element, mount);
    return () => ref;
  }
  // Here a ref has no owner. But the spread that reads the prop lives as long as its element.
  const [current, setCurrent] = createOwnSignal<T | null>(null, {});
  const [trackReader] = createOwnSignal(null, { unobserved: () => setCurrent(null) });
  const ref = (element: T): void => void setCurrent(() => element);

  useEffect(current, element => (element ? mount(element) : undefined));

  return () => {
    trackReader();
    return ref;
  };
}

/** The prop that sets a control's value. Solid 2 assigns a plain `value` again whenever any other prop changes. */
export const VALUE_PROP: string = isSolid2 && !isServer ? 'prop:value' : 'value';

/** Solid 2 takes a boolean as whether an attribute is there, so it would write `aria-invalid=""`, which means false. */
export function toAttribute(name: string, value: unknown): unknown {
  return isSolid2 && name.startsWith('aria-') && typeof value === 'boolean' ? String(value) : value;
}

/** The same for the types of some props. Only Solid 1 exports `createResource`. */
export type Attributes<Props> = 'createResource' extends keyof typeof Solid
  ? Props
  : { [Name in keyof Props]: Name extends `aria-${string}` ? AsText<Props[Name]> : Props[Name] };

type AsText<Value> = Value extends boolean ? `${Value}` : Value;

/** If a computation is tracking, keeps a subscription that can wake it, until it runs again or is disposed. */
export function subscribeWhileTracked(subscribe: (wake: () => void) => Cleanup): void {
  if (isServer || !getOwner()) {
    return;
  }
  let isTracked = true;
  let unsubscribe: Cleanup | undefined;

  const [track, wake] = createOwnSignal(undefined, {
    equals: false,
    unobserved() {
      isTracked = false;
      unsubscribe?.();
    },
  });

  if (isSolid2) {
    track();

    // A reader that comes and goes leaves the signal unobserved, unless the read above was tracked.
    runDetached(dispose => {
      createMemo(track);
      dispose();
    });
    if (isTracked) {
      unsubscribe = subscribe(wake);
    }
  } else if (addsSource(track)) {
    onCleanup(subscribe(wake));
  }
}

interface Solid1Owner {
  owner: Solid1Owner | null;
  sources?: unknown[] | null;
}

/** In Solid 1 the computation that tracks is the current owner, or one above it. */
function addsSource(read: () => void): boolean {
  const countSources = (owner: Solid1Owner | null): number =>
    owner ? (owner.sources?.length ?? 0) + countSources(owner.owner) : 0;
  const before = countSources(getOwner());

  read();
  return countSources(getOwner()) > before;
}

/** Makes several writes one update. Solid 2 always does, and Solid 1 does for the writes of a computation. */
export function batch(write: () => void): void {
  if (isSolid2) {
    return write();
  }
  const [isDue, setDue] = createSignal(false);
  const [run, dispose] = runDetached(dispose => [createMemo(() => isDue() && untrack(write)), dispose] as const);

  try {
    setDue(true);

    // Inside another update the memo would wait for its turn.
    untrack(run);
  } finally {
    dispose();
  }
}
