import * as d from 'doubter';
import { doubterPlugin } from 'fieldtree/doubter';
import { formPlugin } from 'fieldtree/plugins';
import * as solid from 'fieldtree/solid';
import * as vue from 'fieldtree/vue';
import { zodPlugin } from 'fieldtree/zod';
import { z } from 'zod';

const profile = solid.useField({ age: 1 }, [
  solid.solidPlugin(),
  zodPlugin(z.object({ age: z.number() })),
  formPlugin(),
]);
const tags = vue.useField(['red'], [vue.vuePlugin(), doubterPlugin(d.array(d.string())), formPlugin()]);

export const age: number = solid.useFieldState(() => profile.at('age')).value;
export const tag: string = vue.useFieldModel(tags.at(0)).value;

// @ts-expect-error An age is a number.
profile.at('age').setValue('1');
// @ts-expect-error A tag is text.
tags.push(1);
