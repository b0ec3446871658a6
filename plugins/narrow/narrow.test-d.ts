import { createField } from 'fieldtree';
import { type FormField, formPlugin, narrow } from 'fieldtree/plugins';
import { expectTypeOf, test } from 'vitest';

type Card = { kind: 'card'; number: string };
type Order = { payment: Card | { kind: 'cash' }; gift?: { tags: string[] }; notes: string[] | string };

declare const order: Order;

const form = createField(order, formPlugin());

test('a branch of a union has its own keys, and the plugins of the form', () => {
  const card = narrow(form.at('payment'), payment => payment.kind === 'card')!;

  expectTypeOf(card.value).toEqualTypeOf<Card>();
  expectTypeOf(card.at('number')).toExtend<FormField<string>>();
});

test('an optional object loses its undefined, and a list gains its methods', () => {
  const gift = narrow(form.at('gift'), gift => gift !== undefined)!;

  expectTypeOf(gift.at('tags').value).toEqualTypeOf<string[]>();
  narrow(form.at('notes'), notes => Array.isArray(notes))?.push('Ring twice');
});
