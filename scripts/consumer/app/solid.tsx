/** @jsxImportSource solid-js */
import * as d from 'doubter';
import { doubterPlugin } from 'fieldtree/doubter';
import { formPlugin } from 'fieldtree/plugins';
import { useField, useFieldState, useInput } from 'fieldtree/solid';
import { For } from 'solid-js';

export const useTags = () => useField(['red'], [doubterPlugin(d.array(d.string())), formPlugin()]);

export function Tags() {
  const tags = useFieldState(useTags());

  // @ts-expect-error A tag is text.
  tags.push(1);

  return <For each={tags.items}>{tag => <input {...useInput(tag).input} />}</For>;
}
