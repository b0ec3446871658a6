/** Values that have no child fields. */
export type Leaf =
  | string
  | number
  | boolean
  | bigint
  | symbol
  | null
  | undefined
  | Date
  | RegExp
  | BlobLike
  | ((...args: any[]) => unknown);

// Described by shape, so that the core's types need no DOM library.
interface BlobLike {
  readonly size: number;
  readonly type: string;
  arrayBuffer(): unknown;
}

type MapLike<K, V> = { get(key: K): V; set(key: any, value: any): any } | (ReadonlyMap<K, any> & { get(key: K): V });

type SetLike<V> = (Iterable<V> & { add(value: any): any }) | ReadonlySet<V>;

type IndexOf<Key> = Key extends `${infer Index extends number}` ? Index : never;

/** The keys that `at` accepts for a value. For a union, those of any member. */
export type KeyOf<T> = 0 extends 1 & T
  ? any
  : T extends Leaf
    ? never
    : T extends readonly unknown[]
      ? number extends T['length']
        ? number
        : IndexOf<keyof T>
      : T extends MapLike<any, any>
        ? Parameters<T['get']>[0]
        : T extends SetLike<any>
          ? number
          : keyof T;

/** The value of the child field with this key. A member of a union that lacks the key adds `undefined`. */
export type ValueAt<T, Key> = 0 extends 1 & T
  ? any
  : T extends Leaf
    ? undefined
    : T extends readonly unknown[]
      ? Key extends number
        ? T[Key]
        : undefined
      : T extends MapLike<any, any>
        ? Key extends Parameters<T['get']>[0]
          ? ReturnType<T['get']>
          : undefined
        : T extends SetLike<infer Element>
          ? Key extends number
            ? Element | undefined
            : undefined
          : Key extends keyof T
            ? T[Key]
            : undefined;
