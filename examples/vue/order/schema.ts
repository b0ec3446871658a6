import { toJsonSchema } from '@valibot/to-json-schema';
import * as v from 'valibot';
import { PRODUCTS } from '../../shared/shop.js';

export const schema = v.object({
  email: v.pipe(v.string(), v.email('Enter an email address')),
  password: v.pipe(v.string(), v.minLength(8, 'Use at least 8 characters')),
  address: v.object({
    street: v.pipe(v.string(), v.trim(), v.nonEmpty('Enter a street')),
    city: v.pipe(v.string(), v.trim(), v.nonEmpty('Enter a city')),
    postcode: v.pipe(v.string(), v.regex(/^\d{5}$/, 'Enter five digits')),
  }),
  lines: v.pipe(
    v.array(
      v.object({
        id: v.string(),
        product: v.picklist(PRODUCTS),
        quantity: v.pipe(v.number('Enter a count'), v.integer('Enter a count'), v.minValue(1, 'At least 1')),
      })
    ),
    v.nonEmpty('Add at least one item')
  ),
  isGift: v.boolean(),
  // Optional, since a hidden section is absent from what the schema sees.
  gift: v.optional(
    v.object({ recipient: v.pipe(v.string(), v.trim(), v.nonEmpty('Say who the gift is for')), message: v.string() })
  ),
});

/** Tells `hintsPlugin` which fields must be filled in. */
export const jsonSchema = toJsonSchema(schema, { errorMode: 'ignore' });
