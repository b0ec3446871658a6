// Asking the schema about a value that a field does not have.

import { type FieldNode, readValue } from '../../core/tree/index.js';
import { abandon, isThenable } from '../../core/validation/index.js';
import { isContainer, withoutEntry } from '../../core/values/index.js';
import { formDialect } from './formSchema.js';
import { locate } from './scope.js';

/** Stands for a key that its container lacks. */
export const MISSING: unique symbol = Symbol();

/** A value is `defaulted` if it is `undefined` or missing, and the schema puts another in its place. */
export type Verdict = 'accepted' | 'defaulted' | 'refused';

/** What the form's schema says of this value at this field. Undefined if there is no schema, or it cannot say at once. */
export function schemaVerdict(node: FieldNode, value: unknown): Verdict | undefined {
  const dialect = formDialect(node.form).peek();

  if (!dialect || dialect.isAsyncOnly) {
    return undefined;
  }
  const { accessor } = node.form;
  const { scope, schema, path } = locate(dialect, node);
  const keys: unknown[] = [];
  let input = value === MISSING ? undefined : value;

  for (let child = node; child !== scope; child = child.parent!) {
    const container = readValue(child.parent!);
    const isRemoved = child === node && value === MISSING && isContainer(container);

    input = isRemoved ? withoutEntry(container, child.key) : accessor.set(container, child.key, input);
    keys.unshift(child.key);
  }
  const parsed = schema ? dialect.parse(schema, input, { path, mode: 'refresh', options: undefined }) : undefined;

  if (!parsed) {
    return undefined;
  }
  if (isThenable(parsed)) {
    abandon(parsed);
    return undefined;
  }
  if (
    parsed.issues.some(issue => keys.every((key, index) => String(issue.path[path.length + index]) === String(key)))
  ) {
    return 'refused';
  }
  const output = keys.reduce((container, key) => accessor.get(container, key), parsed.output);

  return (value === undefined || value === MISSING) && output !== undefined ? 'defaulted' : 'accepted';
}
