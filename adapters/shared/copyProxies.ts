import { isContainer, isPlainObject, put } from '../../core/values/index.js';

/** An object that was found in the value, with all that it holds. */
interface Found {
  readonly source: object;
  readonly holders: Found[];

  /** Keys and values by turns. */
  content: unknown[];
  copy?: any;
}

/**
 * Returns the value with a plain copy in place of each reactive proxy, at any depth. A part with no proxy in it keeps
 * its identity. It reads through the proxies, so a framework that is tracking learns of all that they hold.
 *
 * @param unwrap Puts something else in the place of an object, before it is looked into.
 */
export function copyProxies(
  value: unknown,
  isProxy: (value: object) => boolean,
  unwrap = (value: unknown): unknown => value
): any {
  const found = new Map<unknown, Found>();
  const toCopy = new Set<Found>();

  function note(item: unknown, holder?: Found): unknown {
    const source = unwrap(item);

    if (holder && !Object.is(source, item)) {
      toCopy.add(holder);
    } else if (isContainer(source) && (isPlainObject(source) || isCollection(source) || isProxy(source))) {
      if (!found.has(source)) {
        found.set(source, { source, holders: [], content: [] });
      }
      if (holder) {
        found.get(source)!.holders.push(holder);
      }
    }
    return source;
  }
  value = note(value);

  // Each loop also visits what it adds, so neither cycles nor depth need care.
  for (const entry of found.values()) {
    entry.content = contentOf(entry.source).map(item => note(item, entry));

    if (isProxy(entry.source)) {
      toCopy.add(entry);
    }
  }
  for (const entry of toCopy) {
    entry.copy = emptyLike(entry.source);
    entry.holders.forEach(holder => toCopy.add(holder));
  }
  const copyOf = (item: unknown): unknown => found.get(item)?.copy ?? item;

  for (const { copy, content } of toCopy) {
    for (let index = 0; index < content.length; index += 2) {
      if (copy instanceof Set) {
        copy.add(copyOf(content[index]));
      } else {
        put(copy, copyOf(content[index]), copyOf(content[index + 1]));
      }
    }
  }
  return copyOf(value);
}

function isCollection(value: object): boolean {
  return Array.isArray(value) || value instanceof Map || value instanceof Set;
}

function contentOf(source: object): unknown[] {
  return (source instanceof Map || source instanceof Set ? [...source.entries()] : Object.entries(source)).flat();
}

function emptyLike(source: object): object {
  if (Array.isArray(source)) {
    return new Array(source.length);
  }
  if (source instanceof Map) {
    return new Map();
  }
  return source instanceof Set ? new Set() : Object.create(Object.getPrototypeOf(source));
}
