import { createField } from 'fieldtree';
import { conditionsPlugin, formPlugin } from 'fieldtree/plugins';
import { zodPlugin } from 'fieldtree/zod';
import { expect, test } from 'vitest';
import { z } from 'zod';

const schema = z.object({ isGift: z.boolean(), gift: z.object({ recipient: z.string().min(1) }).optional() });

test('a shown optional section must be filled in only if the loaded data keeps it blank', () => {
  const blank = { isGift: false, gift: { recipient: '' } };
  const order = createField(blank, [zodPlugin(schema), formPlugin(), conditionsPlugin()]);

  order.at('gift').hideWhen(() => !order.at('isGift').value);

  order.rebase({ isGift: true });
  expect(order.isValid).toBe(true);

  order.rebase({ ...blank, isGift: true });
  expect(order.isValid).toBe(false);
});
