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
        id: d.string(),
        product: d.enum(PRODUCTS),
        quantity: d.number('Enter a count').int('Enter a count').min(1, 'At least 1'),
      })
    )
    .min(1, 'Add at least one item'),
  isGift: d.boolean(),
  // Optional, since a hidden section is absent from what the shape sees.
  gift: d.object({ recipient: d.string().trim().min(1, 'Say who the gift is for'), message: d.string() }).optional(),
});

const filled = { type: 'string', minLength: 1 };

const objectOf = (properties: object) => ({ type: 'object', properties, required: Object.keys(properties) });

/** doubter offers no JSON Schema, so `hintsPlugin` is told here which fields must be filled in. */
export const requiredFields = objectOf({
  email: filled,
  password: filled,
  address: objectOf({ street: filled, city: filled, postcode: filled }),
  lines: { type: 'array', items: objectOf({ product: { enum: PRODUCTS }, quantity: { type: 'integer' } }) },
  gift: objectOf({ recipient: filled }),
});
