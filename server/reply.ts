import { expectArgument } from '../core/calls/index.js';
import { put } from '../core/values/index.js';
import type { ServerError } from '../plugins/form/serverErrors.js';
import type { Reply, ReplyError, ReplyType } from '../plugins/formData/reply.js';
import { namesSecret } from '../plugins/secrets/secretKeys.js';
import { type Decoded, forEachLeaf, isList, isParent, type Leaf, leafAt, type Parent } from './decoded.js';
import { maskSecrets } from './maskSecrets.js';
import type { Key, ReadFormOptions } from './types.js';
import { toJsonKey } from './validate.js';

export function createReply(
  decoded: Decoded | undefined,
  found: readonly ReplyError[],
  added: readonly ServerError[],
  exclude: ReadFormOptions['exclude']
): Reply {
  const isWellFormed = (error: ServerError): boolean =>
    typeof error?.message === 'string' && Array.isArray(error.path ?? []);

  expectArgument(Array.isArray(added) && added.every(isWellFormed), 'reply', 'an array of { path, message }', added);

  const errors = found.concat(
    added.map(({ path = [], message, code = 'custom' }) => ({ path: path.map(toJsonKey), message, code }))
  );
  if (!decoded) {
    return { errors };
  }
  const { value, types, withheld } = toJson(decoded, exclude);
  const texts = new Set([...withheld].map(leaf => leaf.text));

  return {
    ...(value !== undefined && { value }),
    errors: errors.map(error => {
      const leaf = leafAt(decoded, error.path);

      return { ...error, message: maskSecrets(error.message, texts, leaf && withheld.has(leaf) ? leaf.text : '') };
    }),
    ...(types.length > 0 && { types }),
  };
}

function toJson(root: Decoded, exclude: ReadFormOptions['exclude']) {
  const types: ReplyType[] = [];
  const withheld = new Set<Leaf>();

  /** Undefined for what the reply leaves out. */
  function encode(decoded: Decoded, path: Key[]): unknown {
    if (namesSecret(path.at(-1)) || (path.length && exclude?.(path))) {
      forEachLeaf(decoded, leaf => withheld.add(leaf));
      return undefined;
    }
    if (isParent(decoded)) {
      return encodeParent(decoded, path);
    }
    const value = decoded.readings[0];

    if (decoded.isUnposted || decoded.isFile) {
      return undefined;
    }
    // What an emptied control writes.
    if (value === undefined && decoded.keepsKey) {
      return null;
    }
    if (value === undefined || value instanceof Date || typeof value === 'bigint') {
      types.push({ path, type: value === undefined ? 'missing' : value instanceof Date ? 'date' : 'bigint' });
      return value instanceof Date ? value.toJSON() : (value?.toString() ?? null);
    }
    // JSON has no negative zero.
    return value === 0 ? 0 : value;
  }

  function encodeParent(parent: Parent, path: Key[]): unknown {
    const entries = Array.from(parent.children, ([key, child]) => [key, encode(child, [...path, key])] as const);
    const kept = entries.filter(([, value]) => value !== undefined);

    // A list of files is left out whole.
    if (isList(parent) && entries.length && !kept.length) {
      return undefined;
    }
    if (parent.kind === 'set' || parent.kind === 'map') {
      types.push({ path, type: parent.kind });
    }
    if (!isList(parent)) {
      return parent.kind === 'map' ? kept : kept.reduce((object, [key, value]) => put(object, key, value), {});
    }
    return entries.map(([index, value]) => {
      if (value === undefined) {
        types.push({ path: [...path, index], type: 'omitted' });
      }
      return value ?? null;
    });
  }
  return { value: encode(root, []), types, withheld };
}
