// Compiled by declarations.test.ts, where every import of zod, the plugin's too, is zod 3.25.

import { createField } from 'fieldtree';
import { formPlugin } from 'fieldtree/plugins';
import { zodPlugin } from 'fieldtree/zod';
import { z } from 'zod/v3';
import { z as z4 } from 'zod/v4';
import * as mini from 'zod/v4-mini';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

const three = createField({ age: '' }, [zodPlugin(z.object({ age: z.string().transform(Number) })), formPlugin()]);
const four = createField({ age: '' }, [zodPlugin(z4.object({ age: z4.string().transform(Number) })), formPlugin()]);
export const small = createField({ age: 18 }, zodPlugin(mini.object({ age: mini.number() })));

void three.submit(({ age }) => age.toFixed());
void four.submit(({ age }) => age.toFixed());

three.validate({ errorMap: issue => ({ message: issue.code }) });
four.validate({ error: issue => issue.code });

export const checks: [
  Same<typeof three.value, { age: string }>,
  Same<typeof three.error, z.ZodIssue | null>,
  Same<typeof four.value, { age: string }>,
  Same<typeof four.error, z4.core.$ZodIssue | null>,
  Same<typeof small.value, { age: number }>,
] = [true, true, true, true, true];
