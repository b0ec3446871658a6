// Objects that can be changed in place, as Vue's can, and that turn each change into a write to a field.

import { toRaw } from 'vue';
import { childOf, type FieldNode, readValue, subtreeOf } from '../../core/tree/index.js';
import { copy, isPlainObject, toNumericKey, withoutEntry } from '../../core/values/index.js';
import { copyProxies } from '../shared/copyProxies.js';
import type { Observe } from '../shared/readers.js';

/** What the proxies of one field stand for. */
interface Handle {
  readonly node: FieldNode;

  /** Each value gets a proxy of its own, so that whoever compares by identity sees a change. */
  latest?: { value: unknown; proxy: object };

  /** Set when the model has put another object in this one's place. It then stays as it was, as an object would. */
  replaced?: { value: any };
}

const MUTATORS = /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin|set|add|delete|clear)$/;

const SEARCHES = /^(includes|indexOf|lastIndexOf)$/;

const handleByProxy = /* @__PURE__ */ new WeakMap<object, Handle>();

export function createDeepModel(observe: Observe) {
  const handles = new WeakMap<FieldNode, Handle>();

  function read(node: FieldNode): unknown {
    const value = readValue(node);

    observe(node.field.signal('value'));

    if (!isEditable(value)) {
      return value;
    }
    const handle = handles.get(node) ?? { node };

    if (handle.latest?.value !== value) {
      handle.latest = { value, proxy: createProxy(handle, value) };
      handleByProxy.set(handle.latest.proxy, handle);
    }
    handles.set(node, handle);
    return handle.latest!.proxy;
  }

  /** @param isSameObject Whether this is the object that the field had, changed. */
  function write(node: FieldNode, given: unknown, isSameObject = false): void {
    const next = withoutProxies(given);
    const inUse = subtreeOf(node).filter(other => handles.has(other) && !(isSameObject && other === node));
    const before = inUse.map(readValue);

    node.field.setValue(() => next);

    inUse.forEach((other, index) => {
      if (readValue(other) !== before[index] && handles.has(other)) {
        handles.get(other)!.replaced = { value: before[index] };
        handles.delete(other);
      }
    });
  }

  function createProxy(handle: Handle, first: any): object {
    const { node } = handle;

    function current(): any {
      observe(node.field.signal('value'));

      const value = valueOf(handle);
      return isEditable(value) ? value : first;
    }

    function expectInPlace(): void {
      if (handle.replaced) {
        throw new TypeError('useFieldModel(): this object has been replaced or moved. Read it from the model again');
      }
    }

    function itemAt(key: unknown, item: unknown): unknown {
      return isEditable(item) && !handle.replaced ? read(childOf(node, key)) : item;
    }

    function mutate(name: string, args: unknown[]): unknown {
      expectInPlace();

      const value = readValue(node);
      const next: any = value instanceof Set ? new Set(value) : copy(value);
      const result = next[name](...args.map(withoutProxies));

      write(node, next, true);
      return result === next ? proxy : result;
    }

    function get(_target: object, name: string | symbol): unknown {
      const value = current();
      const member = value[name];

      if (Object.hasOwn(value, name)) {
        return itemAt(name, member);
      }
      if (typeof member !== 'function' || name === 'constructor') {
        return member;
      }
      if (typeof name === 'string' && MUTATORS.test(name)) {
        return (...args: unknown[]) => mutate(name, args);
      }
      if (value instanceof Map && name === 'get') {
        return (key: unknown) => itemAt(key, current().get(key));
      }
      // The other methods of arrays work on the proxy, and so hand out proxies of the rows.
      if (value instanceof Map || value instanceof Set || SEARCHES.test(String(name))) {
        const source = (): any =>
          value instanceof Map ? new Map([...current()].map(([key, item]) => [key, itemAt(key, item)])) : current();

        return (...args: unknown[]) => (name === 'has' ? current() : source())[name](...args.map(unwrap));
      }
      return member;
    }

    const proxy: object = new Proxy(Array.isArray(first) ? [] : {}, {
      get,
      set(_target, name, item) {
        expectInPlace();

        if (name === 'length' && Array.isArray(first)) {
          write(node, Object.assign(copy(readValue(node)), { length: item }), true);
        } else {
          write(childOf(node, Array.isArray(first) ? toNumericKey(name) : name), item);
        }
        return true;
      },
      deleteProperty(_target, name) {
        expectInPlace();

        if (Object.hasOwn(readValue(node), name)) {
          write(node, withoutEntry(readValue(node), name), true);
        }
        return true;
      },
      has: (_target, name) => name in current(),
      ownKeys: () => Reflect.ownKeys(current()),
      getPrototypeOf: () => Object.getPrototypeOf(first),
      getOwnPropertyDescriptor(target, name) {
        const own = Reflect.getOwnPropertyDescriptor(current(), name);

        // A proxy may not differ from its target in what is configurable, whether the value is frozen or not.
        return (
          own && {
            enumerable: !!own.enumerable,
            configurable: !Object.hasOwn(target, name),
            writable: true,
            value: get(target, name),
          }
        );
      },
    });
    return proxy;
  }
  return { read, write: (node: FieldNode, value: unknown) => write(node, value) };
}

function isEditable(value: unknown): boolean {
  return isPlainObject(value) || Array.isArray(value) || value instanceof Map || value instanceof Set;
}

function valueOf({ node, replaced }: Handle): any {
  return replaced ? replaced.value : readValue(node);
}

function unwrap(value: any): unknown {
  const handle = handleByProxy.get(toRaw(value));
  return handle ? valueOf(handle) : value;
}

/** What is assigned may be made of the model's own proxies, as `rows.filter(…)` is. */
function withoutProxies(value: unknown): unknown {
  return copyProxies(value, () => false, unwrap);
}
