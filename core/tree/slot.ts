import { computed, type ReadonlySignal, type Signal, signal } from '@preact/signals-core';
import type { FieldNode, Form } from './node.js';

/** A piece of data that a module keeps for each field. It is made when first asked for. */
export interface Slot<T, Host = FieldNode> {
  (host: Host): T;
  /** Returns the data if it was made, without making it. */
  find(host: Host): T | undefined;
  set(host: Host, data: T | undefined): void;
}

/** The same for each form. */
export type FormSlot<T> = Slot<T, Form>;

// Numbered apart, so that no field has room for the data of forms.
const fieldSlots = { count: 0 };
const formSlots = { count: 0 };

export function slot<T>(create: (node: FieldNode) => T): Slot<T> {
  return slotIn(fieldSlots, create);
}

export function formSlot<T>(create: (form: Form) => T): FormSlot<T> {
  return slotIn(formSlots, create);
}

function slotIn<T, Host extends FieldNode | Form>(all: { count: number }, create: (host: Host) => T): Slot<T, Host> {
  const index = all.count++;

  // Made at full length, since an array that grows to it takes more memory.
  const get = (host: Host): T => ((host.slots ??= new Array(all.count))[index] ??= create(host)) as T;

  get.find = (host: Host) => host.slots?.[index] as T | undefined;
  get.set = (host: Host, data: T | undefined) => void ((host.slots ??= new Array(all.count))[index] = data);
  return get;
}

/** A writable signal for each field. */
export function state<T>(initial: T): Slot<Signal<T>> {
  return slot(() => signal(initial));
}

/** A computed for each field, so that readers wake only when the result changes. */
export function derived<T>(compute: (node: FieldNode) => T): Slot<ReadonlySignal<T>> {
  return slot(node => computed(() => compute(node)));
}

/** Makes data that lives outside signals observable: readers `track` it, and whoever changes it calls `notify`. */
export interface Notifier {
  track(node: FieldNode): void;
  notify(node: FieldNode): void;
}

let lastTick = 0;

export function notifier(): Notifier {
  const tick = state(0);

  return {
    track: node => void tick(node).value,
    notify(node) {
      const watched = tick.find(node);
      if (watched) {
        watched.value = ++lastTick;
      }
    },
  };
}
