import { isContainer, keysOf, naturalValueAccessor } from '../../core/values/index.js';
import { isSecret, masked } from '../mask.js';
import { keyText, type Place } from '../places.js';

const MAX_ENTRIES = 6;
const MAX_TEXT_LENGTH = 200;

/** One line for a value, with secrets masked. It opens `depth` levels, and looks at no more than it shows. */
export function valueText({ form, path }: Pick<Place, 'form' | 'path'>, value: unknown, depth: number): string {
  if (!isContainer(value)) {
    const shown = masked(form, path, value);

    return Object.is(shown, value) ? leafText(value) : String(shown);
  }
  const entries = value instanceof Set ? [...value] : value;
  const isList = Array.isArray(entries);
  const keys = keysOf(entries);
  const kind = value instanceof Set ? 'Set ' : value instanceof Map ? 'Map ' : '';
  const [open, close] = isList ? '[]' : '{}';

  if (depth === 0 || isSecret(form, path)) {
    return `${kind}${open}${keys.length || ''}${close}`;
  }
  const parts = keys.slice(0, MAX_ENTRIES).map(key => {
    const text = valueText({ form, path: [...path, key] }, naturalValueAccessor.get(entries, key), depth - 1);

    return isList ? text : `${keyText(key)}: ${text}`;
  });
  if (keys.length > MAX_ENTRIES) {
    parts.push(`… ${keys.length - MAX_ENTRIES} more`);
  }
  return `${kind}${open}${parts.join(', ')}${close}`;
}

function leafText(value: unknown): string {
  if (typeof value === 'string') {
    return JSON.stringify(value.length > MAX_TEXT_LENGTH ? `${value.slice(0, MAX_TEXT_LENGTH)}…` : value);
  }
  if (value instanceof Date) {
    return value.toJSON() ?? 'Invalid Date';
  }
  if (value instanceof File) {
    return `File ${JSON.stringify(value.name)}`;
  }
  if (typeof value === 'function') {
    return 'function';
  }
  return typeof value === 'bigint' ? `${value}n` : String(value);
}
