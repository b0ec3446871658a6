// Who listens to which events, and the order in which they hear them.

import { expectArgument, expectFunction } from '../calls/index.js';
import type { Event, Subscriber, Unsubscribe } from '../types/index.js';
import { attempt } from './journal.js';

/** One field's subscribers, by the type of event. */
export type Subscribers = Map<string, Set<Subscriber>>;

export function addSubscriber(byType: Subscribers, type: string, subscriber: Subscriber): Unsubscribe {
  expectArgument(typeof type === 'string', 'on', 'an event type', type);
  expectFunction(subscriber, 'on');

  let subscribers: Set<Subscriber> | undefined = byType.get(type) ?? new Set();
  byType.set(type, subscribers.add(subscriber));

  return () => {
    if (subscribers?.delete(subscriber) && !subscribers.size) {
      byType.delete(type);
    }
    subscribers = undefined;
  };
}

export function listensTo(byType: Subscribers | undefined, type: string): boolean {
  return !!byType && (byType.has(type) || byType.has('*'));
}

/** Calls the subscribers of the event's type, then those of all types. One that was removed meanwhile is left out. */
export function deliver(byType: Subscribers | undefined, event: Event): void {
  for (const type of [event.type, '*']) {
    const subscribers = byType?.get(type);

    for (const subscriber of [...(subscribers ?? [])]) {
      if (subscribers?.has(subscriber)) {
        attempt(subscriber, event);
      }
    }
  }
}
