import { z } from 'zod';
import { PRODUCTS } from '../../shared/shop.js';

export const schema = z.object({
  email: z.email('Enter an email address'),
  password: z.string().min(8, 'Use at least 8 characters'),
  address: z.object({
    street: z.string().trim().min(1, 'Enter a street'),
    city: z.string().trim().min(1, 'Enter a city'),
    postcode: z.string().regex(/^\d{5}$/, 'Enter five digits'),
  }),
  lines: z
    .array(
      z.object({ id: z.string(), product: z.enum(PRODUCTS), quantity: z.int('Enter a count').min(1, 'At least 1') })
    )
    .min(1, 'Add at least one item'),
  isGift: z.boolean(),
  // Optional, since a hidden section is absent from what the schema sees.
  gift: z.object({ recipient: z.string().trim().min(1, 'Say who the gift is for'), message: z.string() }).optional(),
});
