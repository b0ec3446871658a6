// Compiled as CommonJS, under each way of resolving modules that such a project can have.

import { createField } from 'fieldtree';
import { inspect } from 'fieldtree/devtools';
import { doubterPlugin } from 'fieldtree/doubter';
import { type FormField, formPlugin } from 'fieldtree/plugins';
import * as react from 'fieldtree/react';
import { readForm } from 'fieldtree/server';
import * as solid from 'fieldtree/solid';
import * as vue from 'fieldtree/vue';
import { zodPlugin } from 'fieldtree/zod';
import { z } from 'zod';

const form = createField({ age: 1 }, [zodPlugin(z.object({ age: z.number() })), formPlugin()]);

export const age: FormField<number> = form.at('age');
export const functions: unknown[] = [inspect, doubterPlugin, readForm, react.useInput, solid.useInput, vue.useInput];

// @ts-expect-error An age is a number.
age.setValue('1');
