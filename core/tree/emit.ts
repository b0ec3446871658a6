// Events travel from their target up to the root.

import { action } from '@preact/signals-core';
import { expectArgument } from '../calls/index.js';
import { addSubscriber, deliver, enqueue, listensTo } from '../events/index.js';
import type { Event, Subscriber, Unsubscribe } from '../types/index.js';
import { type FieldNode, nodeOf } from './node.js';
import { type Notifier, notifier } from './slot.js';
import { selfAndAncestors } from './traversal.js';

/** Notified when an event starts at a field. Unlike a subscriber, it does not make writes assemble previous values. */
export const eventStarted: Notifier = notifier();

export function subscribe(node: FieldNode, type: string, subscriber: Subscriber): Unsubscribe {
  return addSubscriber((node.subscribers ??= new Map()), type, subscriber);
}

/** Whether an event of this type at this field would reach a subscriber. */
export function isHeard(type: string, node: FieldNode | null): boolean {
  while (node && !listensTo(node.subscribers, type)) {
    node = node.parent;
  }
  return node !== null;
}

/** Sends an event. `send` decides when; by default, once the outermost batch ends. */
export function emit(type: string, target: FieldNode, origin: FieldNode, data: unknown, send = enqueue): void {
  eventStarted.notify(origin);

  if (isHeard(type, target)) {
    send(deliveryOf({ type, targetField: target.field, originField: origin.field, data }, target));
  }
}

function deliveryOf(event: Event, target: FieldNode): () => void {
  // Taken now, since the row may have left its list by the time of delivery.
  const route = selfAndAncestors(target);

  return () => route.forEach(node => deliver(node.subscribers, event));
}

/** Sends events to the subscribers of their `targetField` and its ancestors, in turn with the form's own events. */
export const dispatchEvents: (events: readonly Event[]) => void = /* @__PURE__ */ action(events => {
  expectArgument(Array.isArray(events), 'dispatchEvents', 'an array of events', events);

  const routes = events.map((event: Event) => ({
    event,
    target: nodeOf(event?.targetField, 'dispatchEvents'),
    origin: nodeOf(event.originField, 'dispatchEvents'),
  }));

  for (const { event, target, origin } of routes) {
    if (event.type !== '*') {
      eventStarted.notify(origin);
      enqueue(deliveryOf(event, target));
    }
  }
});
