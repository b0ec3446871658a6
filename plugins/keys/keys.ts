// Deleting and renaming the keys of records and Maps.

import { action } from '@preact/signals-core';
import { describe, expectArgument } from '../../core/calls/index.js';
import {
  childOf,
  type FieldNode,
  findChild,
  hasKey,
  nodeOf,
  prepareMoves,
  readValue,
  rearrange,
  shapeOf,
  write,
} from '../../core/tree/index.js';
import type { ValueOf } from '../../core/types/index.js';
import { type Container, copy, deleteEntry, isEqual, isPlainObject, keysOf, put } from '../../core/values/index.js';

type KeyIn<Value> =
  Value extends ReadonlyMap<infer Key, unknown> ? Key : Value extends readonly unknown[] ? never : keyof Value;

type KeyOfField<F> = KeyIn<NonNullable<ValueOf<F>>>;

/** Removes a key from a record or a Map, if it is there. Its field leaves the form, with its errors and rules. */
export function deleteKey<F extends { readonly value: unknown }>(field: F, key: KeyOfField<F>): void {
  action(() => {
    const record = recordOf(field, 'deleteKey');

    if (hasKey(record, key)) {
      rearrange(record, [[findChild(record, key)?.key ?? key]]);
    }
  })();
}

/**
 * Gives an entry of a record or a Map another key. It keeps its field, all of that field's state, and its place in the
 * order. If `from` is missing or `to` exists, it throws and changes nothing.
 */
export function renameKey<F extends { readonly value: unknown }>(
  field: F,
  from: KeyOfField<F>,
  to: KeyOfField<F>
): void {
  action(() => {
    const record = recordOf(field, 'renameKey');
    const container = readValue(record);
    const isMap = container instanceof Map;
    const isFrom = (key: unknown): boolean => isEqual(key, from) || (!isMap && toProperty(key) === toProperty(from));

    expectArgument(isMap || /string|number|symbol/.test(typeof to), 'renameKey', 'a key', to);

    if (!hasKey(record, from)) {
      throw new RangeError(`renameKey(): there is no key ${describe(from)}`);
    }
    if (isFrom(to)) {
      return;
    }
    if (hasKey(record, to)) {
      throw new RangeError(`renameKey(): the key ${describe(to)} exists already`);
    }
    const { key } = childOf(record, from);
    const moves = prepareMoves(new Map([[record, [[key], [to, { from: key }]]]]));

    write(
      record,
      withKeys(container, other => (isFrom(other) ? to : other)),
      record.isTransient,
      'list',
      moves
    );
  })();
}

function recordOf(field: unknown, call: string): FieldNode {
  const node = nodeOf(field, call);
  const shape = shapeOf(node) ?? {};

  expectArgument(isPlainObject(shape) || shape instanceof Map, call, 'a field that holds a record or a Map', shape);
  return node;
}

function toProperty(key: unknown): unknown {
  return typeof key === 'number' ? String(key) : key;
}

function withKeys(container: Container, rename: (key: unknown) => unknown): Container {
  const result = copy(container);
  const keys = keysOf(container);

  keys.forEach(key => deleteEntry(result, key));
  keys.forEach((key: any) => put(result, rename(key), container instanceof Map ? container.get(key) : container[key]));
  return result;
}
