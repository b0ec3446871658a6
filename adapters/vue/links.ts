// Passes the changes of signals on to any reader in Vue, with no composable to tie the subscription to.
//
// Vue does not say when a ref loses its last reader. So each link is a computed ref, and a link that may have lost its
// readers is marked as stale. A reader that is left then has it worked out again, finds the same value, and does not
// run. A link that nobody asks for is let go of.

import { type ReadonlySignal, untracked } from '@preact/signals-core';
import {
  computed,
  type ComputedRef,
  getCurrentInstance,
  getCurrentScope,
  nextTick,
  onScopeDispose,
  onUnmounted,
  shallowRef,
  triggerRef,
} from 'vue';
import type { Unsubscribe } from '../../core/types/index.js';
import { outcomeOf, watch } from '../shared/watch.js';
import { currentTurn, isCurrentTurn, isServerRender } from './observer.js';

/** The links that a component or an effect scope has read. */
type Owner = Set<Link>;

const links = /* @__PURE__ */ new WeakMap<ReadonlySignal, Link>();

const owners = /* @__PURE__ */ new WeakMap<object, Owner>();

/** The links that wait to be asked whether they have readers. */
const doubted = /* @__PURE__ */ new Set<Link>();

class Link {
  readonly owners = new Set<Owner>();
  readonly ref: ComputedRef;
  readIn: object | undefined;
  isWanted = false;

  private readonly stale = shallowRef();
  private stop: Unsubscribe | undefined;

  constructor(source: ReadonlySignal) {
    this.ref = computed(() => {
      void this.stale.value;
      this.isWanted = true;
      this.stop ??= untracked(() => watch(source, () => this.onChange()));
      return untracked(() => outcomeOf(source));
    });
  }

  markStale(): void {
    this.isWanted = false;
    triggerRef(this.stale);
  }

  release(): void {
    this.stop?.();
    this.stop = undefined;
  }

  private onChange(): void {
    // Readers that still care will ask again, bar an effect that made this change itself: Vue does not repeat it.
    if (!isCurrentTurn(this.readIn)) {
      this.release();
    }
    this.markStale();
    doubt(this);
  }
}

export function observe(source: ReadonlySignal): void {
  if (isServerRender()) {
    return forbidCaching();
  }
  let link = links.get(source);

  if (!link) {
    links.set(source, (link = new Link(source)));
  }
  const owner = currentOwner();

  if (owner) {
    owner.add(link);
    link.owners.add(owner);
  } else if (!link.isWanted) {
    doubt(link);
  }
  link.readIn = currentTurn();
  void link.ref.value;
}

/**
 * Has a computed ref that is being worked out run again at its next read. A server needs that in place of a
 * subscription, which would count as watching, and start the async checks of `isValid`.
 */
function forbidCaching(): void {
  const outdated = shallowRef();

  void outdated.value;
  triggerRef(outdated);
}

function currentOwner(): Owner | undefined {
  const instance = getCurrentInstance();
  const key = getCurrentScope() ?? instance;

  if (!key) {
    return;
  }
  if (!owners.has(key)) {
    const owner: Owner = new Set();

    function end(): void {
      for (const link of owner) {
        link.owners.delete(owner);
        doubt(link);
      }
    }
    owners.set(key, owner);

    if (key === instance) {
      onUnmounted(end, instance);
    } else {
      onScopeDispose(end);
    }
  }
  return owners.get(key);
}

function doubt(link: Link): void {
  if (!doubted.size) {
    void nextTick().then(releaseUnwanted, releaseUnwanted);
  }
  doubted.add(link);
}

async function releaseUnwanted(): Promise<void> {
  const candidates = [...doubted];

  doubted.clear();

  // One that an owner has asked for since it changed is in use.
  const asked = candidates.filter(link => !link.isWanted || !link.owners.size);

  asked.forEach(link => link.markStale());
  await nextTick().catch(() => {});

  for (const link of asked.filter(link => !link.isWanted && !doubted.has(link))) {
    link.release();
    link.owners.forEach(owner => owner.delete(link));
    link.owners.clear();
  }
}
