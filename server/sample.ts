// What `initialValue` adds to the schema: the types that JSON Schema cannot state.

import { isContainer } from '../core/values/index.js';
import { NATIVE_TYPE } from '../plugins/jsonSchema/keywords.js';
import { type Kind, readShape, type Shape } from '../plugins/jsonSchema/shape.js';
import type { Key } from './types.js';

/** The values of the sample that lie at one place. All rows of a list share a place, as one may be null. */
export class Sample {
  readonly kind: Kind | undefined;
  private children: Map<string, Sample> | undefined;
  private anyChild: Sample | undefined;

  constructor(private readonly values: readonly unknown[]) {
    this.kind = values.map(kindOfValue).find(kind => kind);
  }

  /** The place of a declared key, or of an item of a tuple. */
  at(key: Key): Sample {
    return this.byKey().get(`${key}`) ?? NO_SAMPLE;
  }

  /** The place of any row or any entry of a record. */
  each(): Sample {
    return (this.anyChild ??= new Sample(this.values.flatMap(entriesOf).map(([, child]) => child)));
  }

  private byKey(): Map<string, Sample> {
    if (!this.children) {
      const groups = new Map<string, unknown[]>();

      for (const [key, child] of this.values.flatMap(entriesOf)) {
        (groups.get(`${key}`) ?? groups.set(`${key}`, []).get(`${key}`)!).push(child);
      }
      this.children = new Map([...groups].map(([key, values]) => [key, new Sample(values)]));
    }
    return this.children;
  }

  get hasNumberKeys(): boolean {
    return this.values.some(value => value instanceof Map && typeof value.keys().next().value === 'number');
  }
}

const NO_SAMPLE = /* @__PURE__ */ new Sample([]);

function entriesOf(value: unknown): [unknown, unknown][] {
  if (value instanceof Map) {
    return [...value];
  }
  return isContainer(value) ? Object.entries(value instanceof Set ? [...value] : value) : [];
}

function kindOfValue(value: unknown): Kind | undefined {
  const tag = {}.toString.call(value).slice(8, -1).toLowerCase();

  return /^(string|number|boolean|bigint|date|file|set|map|array|object)$/.test(tag) ? (tag as Kind) : undefined;
}

const plainShapes = new Map<Kind, Shape>();

/** The shape of any value of a kind. */
export function shapeOfKind(kind: Kind): Shape {
  if (!plainShapes.has(kind)) {
    const isNative = kind === 'date' || kind === 'bigint' || kind === 'file' || kind === 'set' || kind === 'map';

    plainShapes.set(kind, readShape(isNative ? { [NATIVE_TYPE]: kind } : { type: kind }));
  }
  return plainShapes.get(kind)!;
}

/** Gives the sample's type to a branch that has none, or that has the one that converters write in its place. */
export function withSample(shape: Shape, { kind }: Sample): Shape {
  if (!kind) {
    return shape;
  }
  return shape.flatMap(branch => {
    const { format } = branch.keywords;
    const isStandIn = (kind === 'date' && format === 'date-time') || (kind === 'bigint' && branch.kind === 'number');

    return branch.kind === 'any' || isStandIn ? shapeOfKind(kind) : branch;
  });
}
