// The latest events. Their data is never kept, as it may be a password.

import { type FieldNode, nodeOf, pathOf, subscribe } from '../../core/tree/index.js';
import type { Event } from '../../core/types/index.js';
import { nameOf } from '../places.js';
import { element } from './elements.js';

const MAX_ENTRIES = 12;

interface Entry {
  readonly type: string;
  readonly path: readonly unknown[];
  count: number;
}

export class EventLog {
  readonly stop: () => void;

  private readonly entries: Entry[] = [];

  constructor(top: FieldNode, onEntry: () => void) {
    this.stop = subscribe(top, '*', event => {
      // A write also changes each ancestor, and each descendant that differs, which would bury all else.
      if (event.type !== 'change:value' || event.targetField === event.originField) {
        this.add(event);
      }
      onEntry();
    });
  }

  /** The newest comes first. */
  items(): HTMLElement[] {
    return this.entries.map(({ type, path, count }) =>
      element('li', {}, element('code', {}, type), element('b', {}, nameOf(path)), count > 1 && `×${count}`)
    );
  }

  private add({ type, targetField }: Event): void {
    const path = pathOf(nodeOf(targetField, 'mountDevtools'));
    const [latest] = this.entries;

    if (latest?.type === type && nameOf(latest.path) === nameOf(path)) {
      latest.count++;
    } else {
      this.entries.unshift({ type, path, count: 1 });
      this.entries.splice(MAX_ENTRIES);
    }
  }
}
