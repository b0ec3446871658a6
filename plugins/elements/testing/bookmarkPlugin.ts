import {
  batch,
  defineState,
  dispatchEvents,
  type Field,
  type PluginInjector,
  type PluginOf,
  type Subscriber,
  type Unsubscribe,
  type ValueOf,
} from 'fieldtree';

export interface Bookmark<Value> {
  value: Value;
}

export interface BookmarkPlugin {
  /** The value that was put aside, or `null`. */
  readonly bookmark: Bookmark<ValueOf<this>> | null;

  /** Puts the current value aside. */
  setBookmark(): void;

  /** Returns the fields at and under this one that have a bookmark. */
  getBookmarkedFields(): Field<any, PluginOf<this>>[];

  on(eventType: 'change:bookmark', subscriber: Subscriber<unknown, PluginOf<this>>): Unsubscribe;
}

export function bookmarkPlugin(): PluginInjector<BookmarkPlugin> {
  return field => {
    const store = defineState(field, 'bookmark', null);

    field.setBookmark = () => {
      // Peeking keeps an effect that calls this method from subscribing to what the method reads.
      const previous = field.signal('bookmark').peek();

      batch(() => {
        store({ value: field.signal('value').peek() });
        dispatchEvents([{ type: 'change:bookmark', targetField: field, originField: field, data: previous }]);
      });
    };

    field.getBookmarkedFields = () => [
      ...(field.bookmark ? [field] : []),
      ...(field.children ?? []).flatMap(child => child.getBookmarkedFields()),
    ];
  };
}
