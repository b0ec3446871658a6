import { createField } from 'fieldtree';
import { formPlugin, historyPlugin } from 'fieldtree/plugins';
import { solidPlugin } from 'fieldtree/solid';
import { vuePlugin } from 'fieldtree/vue';
import { zodPlugin } from 'fieldtree/zod';
import { z } from 'zod';

const schema = z.object({
  name: z.string().trim().min(1, 'Enter a name'),
  seats: z.int('Enter a count').min(1, 'At least 1').max(8, 'At most 8'),
});

const booking: { name: string; seats: number | null } = { name: 'Ada', seats: 2 };

/** Any framework can show a form. With their plugins, Solid and Vue need no hook to read it. */
export const form = createField(booking, [
  zodPlugin(schema),
  formPlugin({ validateOn: 'change' }),
  historyPlugin(),
  solidPlugin(),
  vuePlugin(),
]);
