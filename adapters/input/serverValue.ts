import type { ControlProps } from './types.js';

/**
 * The value for a server to render. HTML drops a line break that comes first in a `<textarea>`, so a value that starts
 * with one gets another. React does that itself. A text input, which has no `type` either, drops all line breaks.
 */
export function serverValue({ type, value }: Pick<ControlProps, 'type' | 'value'>): ControlProps['value'] {
  return !type && typeof value === 'string' && /^[\r\n]/.test(value) ? `\n${value}` : value;
}
