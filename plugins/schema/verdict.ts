// Asking the schema about a value that a field does not have.

import { type FieldNode, isAttached, MISSING, pathOf } from '../../core/tree/index.js';
import { abandon, isThenable } from '../../core/validation/index.js';
import { isContainer, withoutEntry } from '../../core/values/index.js';
import { inputOf } from '../issues/input.js';
import { firstSchema } from './formSchema.js';
import { withLocation } from './parts/withLocation.js';

/** A value is `defaulted` if it is `undefined` or missing, and the schema puts another in its place. */
export type Verdict = 'accepted' | 'defaulted' | 'refused';

/**
 * What the field's own schema says of this value, or of `MISSING`. Undefined if there is no schema, or if it cannot
 * say at once.
 */
export function schemaVerdict(node: FieldNode, value: unknown): Verdict | undefined {
  const tree = firstSchema(node.form).peek();

  if (!tree || tree.dialect.isAsyncOnly || !isAttached(node)) {
    return undefined;
  }
  const { dialect, options } = tree;
  const { accessor } = node.form;
  const { part, node: whole } = withLocation(tree, node, ({ nearest }) => nearest);
  const path = pathOf(whole);
  const keys = pathOf(node).slice(whole.depth);
  let input = value === MISSING && !(whole === node && part.isDeclared) ? undefined : value;

  for (let child = node; child !== whole; child = child.parent!) {
    const container = inputOf(child.parent!);
    const isRemoved = child === node && value === MISSING && isContainer(container);

    input = isRemoved ? withoutEntry(container, child.key) : accessor.set(container, child.key, input);
  }
  if (!part.schema) {
    return undefined;
  }
  const parsed = dialect.parse(part.schema, input, { path, mode: 'refresh', options });

  if (isThenable(parsed)) {
    abandon(parsed);
    return undefined;
  }
  const issues = parsed.issues.length ? dialect.describe(parsed.issues, path, options) : [];

  if (issues.some(issue => keys.every((key, index) => String(issue.path[path.length + index]) === String(key)))) {
    return 'refused';
  }
  const output = keys.reduce((container, key) => accessor.get(container, key), parsed.output);
  const isEmpty = (other: unknown): boolean => other === undefined || other === MISSING;

  return isEmpty(value) && !isEmpty(output) ? 'defaulted' : 'accepted';
}
