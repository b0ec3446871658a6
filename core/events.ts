import { action } from '@preact/signals-core';
import { expectArgument, expectFunction } from './argument.js';
import { attempt, enqueue } from './journal.js';
import { type FieldNode, nodeOf } from './node.js';
import { type Beacon, beacon } from './slot.js';
import { lineOf } from './tree.js';
import type { Event, Subscriber, Unsubscribe } from './types/field.js';

/** Triggered when an event starts at a field. Unlike a subscriber, it does not make writes assemble previous values. */
export const eventStarts: Beacon = beacon();

export function subscribe(node: FieldNode, type: string, subscriber: Subscriber): Unsubscribe {
  expectArgument(typeof type === 'string', 'on', 'an event type', type);
  expectFunction(subscriber, 'on');

  const byType = (node.subscribers ??= new Map<string, Set<Subscriber>>());
  let subscribers: Set<Subscriber> | undefined = byType.get(type) ?? new Set();
  byType.set(type, subscribers.add(subscriber));

  return () => {
    if (subscribers?.delete(subscriber) && !subscribers.size) {
      byType.delete(type);
    }
    subscribers = undefined;
  };
}

/** Whether an event of this type at this field would reach a subscriber. */
export function isHeard(type: string, node: FieldNode | null): boolean {
  while (node && !node.subscribers?.has(type) && !node.subscribers?.has('*')) {
    node = node.parent;
  }
  return node !== null;
}

/** Sends an event. `send` decides when; by default, once the outermost batch ends. */
export function emit(type: string, target: FieldNode, origin: FieldNode, data: unknown, send = enqueue): void {
  eventStarts.trigger(origin);

  if (isHeard(type, target)) {
    send(deliveryOf({ type, targetField: target.field, originField: origin.field, data }, target));
  }
}

function deliveryOf(event: Event, target: FieldNode): () => void {
  // Taken now, since the row may have left its list by the time of delivery.
  const line = lineOf(target);

  return () => {
    for (const node of line) {
      for (const type of [event.type, '*']) {
        const subscribers = node.subscribers?.get(type);

        for (const subscriber of [...(subscribers ?? [])]) {
          if (subscribers?.has(subscriber)) {
            attempt(subscriber, event);
          }
        }
      }
    }
  };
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
      eventStarts.trigger(origin);
      enqueue(deliveryOf(event, target));
    }
  }
});
