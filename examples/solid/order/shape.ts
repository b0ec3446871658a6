import * as d from 'doubter';
import { PRODUCTS } from '../../shared/shop.js';

export const shape = d.object({
  email: d.string().regex(/^[^\s@]+@[^\s@]+\.[^\s@]+$/, 'Enter an email address'),
  password: d.string().min(8, 'Use at least 8 characters'),
  address: d.object({
    street: d.string().trim().min(1, 'Enter a street'),
    city: d.string().trim().min(1, 'Enter a city'),
    postcode: d.string().regex(/^\d{5}$/, 'Enter five digits'),
  }),
  lines: d
    .array(
      d.object({
        product: d.enum(PRODUCTS),
        quantity: d.number('Enter a count').int('Enter a count').min(1, 'At least 1'),
      })
    )
    .min(1, 'Add at least one item'),
  isGift: d.boolean(),
  gift: d.object({ recipient: d.string(), message: d.string() }),
});
