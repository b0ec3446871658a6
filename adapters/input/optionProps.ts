import { type FieldNode, readValue } from '../../core/tree/index.js';
import { optionText, optionTexts } from './control.js';
import type { AnyOptions, OptionProps } from './types.js';

/** On a server, Solid and Vue do not pass the value of a select on to its options. */
export function optionProps(node: FieldNode, options: AnyOptions, value: unknown): OptionProps {
  const text = optionText(options, value);
  const chosen = options.multiple ? readValue(node) : [readValue(node)];

  return { value: text, selected: optionTexts(options, chosen).includes(text) };
}
