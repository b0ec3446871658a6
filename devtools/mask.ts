// Keeps passwords out of snapshots and off the panel.

import { type Form, MAX_DEPTH, readValue } from '../core/tree/index.js';
import { copy, isContainer, keysOf, naturalValueAccessor, put } from '../core/values/index.js';
import { isPassword } from '../plugins/draft/passwords.js';
import { areasOf } from '../plugins/elements/elements.js';
import { namesSecret } from '../plugins/secrets/secretKeys.js';
import { fieldAt } from './places.js';

/** The same for every secret, so that it gives no length away. */
const MASK = '••••••';

const PASSWORD_INPUT = 'input[type=password], input[autocomplete$=-password]';

/** Shorter text turns up in a message by chance. */
const MIN_QUOTED_LENGTH = 3;

export function isSecret(form: Form, path: readonly unknown[]): boolean {
  return path.some(namesSecret) || isPassword(form, path) || hasPasswordControl(form, path);
}

/** A kit's control is known only by the element that it lies in. */
function hasPasswordControl(form: Form, path: readonly unknown[]): boolean {
  const node = fieldAt(form, path);

  return (
    !!node &&
    !isContainer(readValue(node)) &&
    areasOf(node).some(area => area.matches?.(PASSWORD_INPUT) || area.querySelector?.(PASSWORD_INPUT))
  );
}

/** The value with every secret in it masked. What holds none keeps its identity. An empty secret shows as empty. */
export function masked(form: Form, path: readonly unknown[], value: unknown, ancestors = new Set<unknown>()): unknown {
  if (!isContainer(value)) {
    const isEmpty = value === '' || value === null || value === undefined;

    return isEmpty || !isSecret(form, path) ? value : MASK;
  }
  // The way round a cycle would lead back to the unmasked value.
  if (ancestors.has(value) || ancestors.size > MAX_DEPTH) {
    return '(circular or too deep)';
  }
  ancestors.add(value);

  const entries = value instanceof Set ? [...value] : value;
  let result = entries;

  for (const key of keysOf(entries)) {
    const entry = naturalValueAccessor.get(entries, key);
    const shown = masked(form, [...path, key], entry, ancestors);

    if (!Object.is(shown, entry)) {
      result = put(result === entries ? copy(entries) : result, key, shown);
    }
  }
  ancestors.delete(value);

  if (result === entries) {
    return value;
  }
  return value instanceof Set ? new Set(result as unknown[]) : result;
}

/** Some schema libraries quote the value that they refuse, which may be an object with secrets in it. */
export function messageMasker(form: Form): (path: readonly unknown[], message: string) => string {
  let secrets: string[] | undefined;

  return (path, message) => {
    const value = isSecret(form, path) ? valueAt(form, path) : undefined;
    const own = typeof value === 'string' || typeof value === 'number' ? String(value) : '';
    const all = message.includes('"') ? (secrets ??= secretsUnder(form, [], readValue(form.root))) : [];

    const unquoted = [own, ...all]
      .filter(Boolean)
      .flatMap(secret => [JSON.stringify(secret), `"${secret}"`])
      .reduce((text, quoted) => text.replaceAll(quoted, MASK), message);

    return own.length < MIN_QUOTED_LENGTH ? unquoted : unquoted.replaceAll(own, MASK);
  };
}

function valueAt(form: Form, path: readonly unknown[]): unknown {
  const node = fieldAt(form, path);

  return node ? readValue(node) : form.accessor.get(valueAt(form, path.slice(0, -1)), path.at(-1));
}

function secretsUnder(form: Form, path: readonly unknown[], value: unknown, seen = new Set<unknown>()): string[] {
  if (!isContainer(value)) {
    return typeof value === 'string' && value && isSecret(form, path) ? [value] : [];
  }
  if (seen.has(value) || path.length > MAX_DEPTH) {
    return [];
  }
  seen.add(value);
  return keysOf(value).flatMap(key => secretsUnder(form, [...path, key], naturalValueAccessor.get(value, key), seen));
}
