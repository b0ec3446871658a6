// How much of a schema has to run for one field.

import {
  type FieldNode,
  holdsArray,
  holdsPlainObject,
  isPresent,
  lengthOf,
  readValue,
  selfAndAncestors,
} from '../../core/tree/index.js';
import { isIndex, naturalValueAccessor } from '../../core/values/index.js';
import type { Dialect } from './dialect.js';

interface Location<Schema> {
  /** The highest field whose value bears on the issues of the target. */
  scope: FieldNode;
  /** The schema of `scope`, or null if the target goes unchecked. */
  schema: Schema | null;
  /** The path of `scope` as a parser spells it, where the keys of objects are text. */
  path: unknown[];
}

/** Walks from the root towards a field for as long as the rest of the form has no bearing on its issues. */
export function locate<Schema>(dialect: Dialect<Schema>, target: FieldNode, options?: unknown): Location<Schema> {
  const line = selfAndAncestors(target);
  const path: unknown[] = [];
  let scope = line.pop()!;
  let schema: Schema | null = dialect.schema;

  while (line.length && schema && scope.form.accessor === naturalValueAccessor) {
    const child = line.at(-1)!;
    const length = holdsArray(scope) ? lengthOf(scope) : undefined;
    const isRow = isIndex(child.key) && child.key < length!;

    if (!isRow && (!holdsPlainObject(scope) || typeof child.key === 'symbol' || child.key in Object.prototype)) {
      break;
    }
    const key = isRow ? child.key : String(child.key);
    const hasKey = isPresent(child);

    // A transient value is about to be put at the missing key, which may change what the container's schema says.
    if (!hasKey && line.some(node => node.isTransient)) {
      break;
    }
    const narrowed: Schema | null | undefined = dialect.narrow?.(schema, { key, length, isPresent: hasKey, options });

    if (narrowed === undefined) {
      break;
    }
    scope = line.pop()!;
    schema = narrowed;
    path.push(key);
  }
  return { scope: schema ? scope : target, schema, path };
}

/** The value of `scope`, as it would be if the transient fields from `target` up were propagated. */
export function valueFor(scope: FieldNode, target: FieldNode): unknown {
  let value = readValue(target);
  let isOverlaid = false;

  for (let node = target; node !== scope; node = node.parent!) {
    const container = readValue(node.parent!);

    isOverlaid ||= node.isTransient;
    value = isOverlaid ? node.form.accessor.set(container, node.key, value) : container;
  }
  return value;
}
