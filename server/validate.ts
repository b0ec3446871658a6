// Gives the decoded value to the schema, and gathers all that is wrong with it.

import { toNumericKey } from '../core/values/index.js';
import type { ReplyError } from '../plugins/formData/reply.js';
import { type StandardIssue, type StandardSchema, toKeys } from '../plugins/standardSchema/standardSchema.js';
import { childAt, type Decoded, forEachLeaf, type Leaf, leafAt, valueOf } from './decoded.js';
import { RefusedBody } from './limits.js';
import type { Key } from './types.js';

interface Outcome {
  value: unknown;
  output: unknown;
  errors: ReplyError[];
}

export async function validate(decoded: Decoded, schema: StandardSchema<unknown, unknown>): Promise<Outcome> {
  const value = valueOf(decoded);
  const result = await parse(schema, value);
  const errors = Array.from(result.issues ?? [], issue => toError(issue, decoded));
  const refused = new Set(errors.map(error => leafAt(decoded, error.path)));

  // JSON Schema knows nothing of refinements, so only now is it clear that an optional text refuses `''`.
  if (takeNextReadings(refused)) {
    return validate(decoded, schema);
  }
  if (result.issues && !errors.length) {
    errors.push({ path: [], message: 'Invalid value', code: 'custom' });
  }
  const readable = errors.filter(error => !leafAt(decoded, error.path)?.problem);

  return { value, output: result.value, errors: unreadableErrors(decoded).concat(readable) };
}

async function parse(schema: StandardSchema<unknown, unknown>, value: unknown) {
  try {
    return await schema['~standard'].validate(value);
  } catch (error) {
    // zod passes a list's issues as the arguments of one call, and there is room for about 120,000.
    if (error instanceof RangeError && /call stack/.test(error.message)) {
      throw new RefusedBody('too_many_errors', 'The form has more errors or levels than its schema can report');
    }
    throw error;
  }
}

/** Returns whether any leaf had another reading. */
function takeNextReadings(refused: ReadonlySet<Leaf | undefined>): boolean {
  const undecided = [...refused].filter(leaf => leaf && leaf.readings.length > 1);

  undecided.forEach(leaf => leaf!.readings.shift());
  return undecided.length > 0;
}

function unreadableErrors(decoded: Decoded): ReplyError[] {
  const errors: ReplyError[] = [];

  forEachLeaf(decoded, ({ problem }, path) => {
    if (problem) {
      errors.push({ path: [...path], message: problem, code: 'bad_input' });
    }
  });
  return errors;
}

function toError(issue: StandardIssue & { code?: unknown; type?: unknown }, root: Decoded): ReplyError {
  const code = issue.code ?? issue.type;
  let parent: Decoded | undefined = root;

  // Some libraries spell an index as text.
  const path = toKeys(issue.path ?? []).map(given => {
    const key = toJsonKey(childAt(parent, toNumericKey(given) as Key) ? toNumericKey(given) : given);

    parent = childAt(parent, key);
    return key;
  });
  return { path, message: issue.message, code: typeof code === 'string' ? code : 'custom' };
}

export function toJsonKey(key: unknown): Key {
  return typeof key === 'number' ? key : String(key);
}
