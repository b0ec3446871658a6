// A JSON Schema as forms need it: what a value may be, and what lies under each of its keys. Children are read when
// they are asked for, so a schema may be recursive.

import { flatten } from './flatten.js';
import { type Keywords, NATIVE_TYPE, type NativeType, type Subschema } from './keywords.js';

export type Kind = 'any' | 'null' | 'string' | 'number' | 'boolean' | 'object' | 'array' | NativeType;

/** The alternatives for a value. There are several for a union or a nullable value, and none if no value is valid. */
export type Shape = readonly Branch[];

type ReadShape = (schema: Subschema) => Shape;

/** One alternative of a shape. */
export class Branch {
  readonly kind: Kind;
  /** The keys that an object declares. */
  readonly keys: readonly string[];
  /** The number of items that a tuple declares. */
  readonly tupleLength: number;
  /** The keys that a record allows, if it lists them all. */
  readonly keyOptions: ReadonlySet<string> | undefined;
  private readonly required: ReadonlySet<unknown>;
  private readonly tuple: readonly Subschema[];

  constructor(
    readonly keywords: Keywords,
    private readonly read: ReadShape
  ) {
    const { properties = {}, required = [], prefixItems = [], items, propertyNames } = keywords;
    const names = propertyNames === undefined ? undefined : read(propertyNames);
    const options = names && (names.length ? optionsOf(names) : []);

    this.kind = kindOf(keywords);
    this.keys = [...new Set([...Object.keys(properties), ...required])];
    this.keyOptions = options && new Set(options.map(String));
    this.required = new Set(required);
    this.tuple = Array.isArray(items) ? items : prefixItems;
    this.tupleLength = this.tuple.length;
  }

  get isList(): boolean {
    return this.kind === 'array' || this.kind === 'set';
  }

  get isKeyed(): boolean {
    return this.kind === 'object' || this.kind === 'map';
  }

  /** Whether an object takes keys that it does not declare. One that merely does not forbid them is no record. */
  get isRecord(): boolean {
    const { properties, additionalProperties, patternProperties } = this.keywords;

    return this.isKeyed && !!(patternProperties ?? additionalProperties ?? !properties);
  }

  declares(key: string): boolean {
    return Object.hasOwn(this.keywords.properties ?? {}, key) || this.required.has(key);
  }

  /** Whether the key must be there. A row always must, as a list has no holes. */
  requires(key: unknown): boolean {
    return this.isList || this.required.has(key);
  }

  /** The shape under a key or index. It is empty if the schema lacks that. */
  at(key: string | number): Shape {
    return this.read(this.isList ? this.item(+key) : this.isKeyed ? this.property(`${key}`) : this.kind === 'any');
  }

  private item(index: number): Subschema {
    const { items, additionalItems } = this.keywords;

    return this.tuple[index] ?? (Array.isArray(items) ? additionalItems : items) ?? !this.tupleLength;
  }

  private property(key: string): Subschema {
    const { properties, patternProperties = {}, additionalProperties } = this.keywords;

    if (properties && Object.hasOwn(properties, key)) {
      return properties[key]!;
    }
    if (this.keyOptions?.has(key) === false) {
      return false;
    }
    const pattern = Object.keys(patternProperties).find(pattern => matches(pattern, key));

    if (pattern !== undefined) {
      return patternProperties[pattern]!;
    }
    return additionalProperties ?? (this.required.has(key) || !(properties ?? this.keywords.patternProperties));
  }
}

function kindOf({ type = 'any', format, [NATIVE_TYPE]: native }: Keywords): Kind {
  if (type === 'string' && format === 'binary') {
    return 'file';
  }
  return type === 'null' ? type : (native ?? (type === 'integer' ? 'number' : (type as Kind)));
}

/** Whether text matches a pattern. Libraries drop a pattern's flags, and some patterns compile only without `u`. */
export function matches(pattern: string, text: string): boolean {
  try {
    return new RegExp(pattern, 'u').test(text);
  } catch {
    return new RegExp(pattern).test(text);
  }
}

/** The shape of the root of a JSON Schema. */
export function readShape(document: Keywords): Shape {
  const shapes = new Map<Subschema, Shape>();

  const read: ReadShape = schema => {
    if (!shapes.has(schema)) {
      const branches = flatten(schema, document).map(keywords => new Branch(keywords, read));

      shapes.set(schema, branches);
    }
    return shapes.get(schema)!;
  };
  return read(document);
}

/** The values that a shape allows besides `null`, if it lists them all. */
export function optionsOf(shape: Shape): unknown[] | undefined {
  const lists = shape.filter(branch => branch.kind !== 'null').map(branch => branch.keywords.enum);

  return lists.length && lists.every(list => list) ? [...new Set(lists.flat())] : undefined;
}
