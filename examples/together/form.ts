import { createField } from 'fieldtree';
import { formPlugin, historyPlugin } from 'fieldtree/plugins';
import { zodPlugin } from 'fieldtree/zod';
import { z } from 'zod';

const schema = z.object({
  name: z.string().trim().min(1, 'Enter a name'),
  seats: z.int('Enter a count').min(1, 'At least 1').max(8, 'At most 8'),
});

const booking: { name: string; seats: number | null } = { name: 'Ada', seats: 2 };

/** The form belongs to no framework, so any of them can show it. */
export const form = createField(booking, [zodPlugin(schema), formPlugin({ validateOn: 'change' }), historyPlugin()]);
