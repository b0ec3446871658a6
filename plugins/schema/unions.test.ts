import * as d from 'doubter';
import { createField } from 'fieldtree';
import { doubterPlugin } from 'fieldtree/doubter';
import { zodPlugin } from 'fieldtree/zod';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { z as z3 } from 'zod3';

const libraries: { name: string; plugin: (schema: any) => any; s: any; tagged: (branches: any) => any }[] = [
  { name: 'zod 4', plugin: zodPlugin, s: z, tagged: branches => z.discriminatedUnion('type', branches) },
  { name: 'zod 3', plugin: zodPlugin, s: z3, tagged: branches => z3.discriminatedUnion('type', branches) },
  { name: 'doubter', plugin: doubterPlugin, s: { ...d, literal: d.const }, tagged: d.or },
];

describe.each(libraries)('$name', ({ plugin, s, tagged }) => {
  const card = s.object({ type: s.literal('card'), number: s.string().regex(/^\d{16}$/), terms: s.literal(true) });
  const invoice = s.object({ type: s.literal('invoice') });
  const unions = [tagged([card, invoice]), s.union([card, invoice]), s.union([s.null(), invoice, card])];

  /** Where the errors are, as the fields and the issues both have it. */
  function placesOf(schema: unknown, payment: unknown): string[] {
    const form: any = createField({ payment }, plugin(s.object({ payment: schema })));
    form.validate();

    return form.getInvalidFields().map(({ path, error }: any) => {
      expect(error.path).toEqual(path);
      return path.join('.');
    });
  }

  test.each([
    ['a bad card number is an error on the card number', { number: '42' }, ['payment.number']],
    ['a missing card number is an error on the card number', { number: undefined }, ['payment.number']],
    [
      'a box that must be ticked is not taken for a tag',
      { number: null, terms: false },
      ['payment.number', 'payment.terms'],
    ],
    ['an unknown discriminator is an error on that key', { type: 'barter' }, ['payment.type']],
    ['a missing discriminator is an error on that key', { type: undefined, terms: false }, ['payment.type']],
  ])('%s', (_, change, expected) => {
    for (const union of unions) {
      expect(placesOf(union, { type: 'card', number: '4242424242424242', terms: true, ...change })).toEqual(expected);
    }
  });

  test('a value that is no object is an error on the union', () => {
    expect(unions.map(union => placesOf(union, 'cash'))).toEqual([['payment'], ['payment'], ['payment']]);
  });

  test('a boolean can be the tag', () => {
    const union = s.union([
      s.object({ isGift: s.literal(true), recipient: s.string() }),
      s.object({ isGift: s.literal(false), address: s.string() }),
    ]);

    expect(placesOf(union, { isGift: true })).toEqual(['payment.recipient']);
    expect(placesOf(union, { isGift: false })).toEqual(['payment.address']);
    expect(placesOf(union, {})).toEqual(['payment.isGift']);
  });

  test('a constant that all branches share is not the tag', () => {
    const branches = ['card', 'invoice'].map(type => s.object({ version: s.literal(2), type: s.literal(type) }));

    expect(placesOf(s.union(branches), { version: 2, type: 'barter' })).toEqual(['payment.type']);
  });

  test('the only branch for an object is the one that is meant', () => {
    expect(placesOf(s.union([s.string(), s.object({ iban: s.string() })]), {})).toEqual(['payment.iban']);
  });

  test('a union inside a branch is followed too', () => {
    const split = s.object({ type: s.literal('split'), parts: s.array(s.union([card, invoice])) });
    const value = { type: 'split', parts: [{ type: 'invoice' }, { type: 'card', terms: true }] };

    expect(placesOf(s.union([invoice, split]), value)).toEqual(['payment.parts.1.number']);
  });

  test('the issue stays on the union where no branch is plain to see', () => {
    const union = s.union([s.object({ iban: s.string() }), s.object({ number: s.string(), expiry: s.string() })]);

    expect(placesOf(union, {})).toEqual(['payment']);
  });
});
