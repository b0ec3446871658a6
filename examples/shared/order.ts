// All of the order form that needs no framework. React, Solid and Vue each add a schema and the markup.

import type { Field } from 'fieldtree';
import {
  type FormField,
  type FormPlugin,
  formPlugin,
  type HistoryPlugin,
  historyPlugin,
  persistDraft,
  type RulesPlugin,
  rulesPlugin,
} from 'fieldtree/plugins';
import { catalog, deliversTo, type Line, type Order, postOrder, type Product } from './shop.js';

// An empty number input holds `null`. The schema rejects that, so the server gets only numbers.
export type OrderValue = Order<number | null>;
export type LineValue = Line<number | null>;
export type OrderField = Field<OrderValue, FormPlugin & RulesPlugin & HistoryPlugin>;

export const orderPlugins = [formPlugin(), rulesPlugin(), historyPlugin()];

export const newLine: LineValue = { product: 'Green tea', quantity: 1 };

export const newOrder: OrderValue = {
  email: '',
  password: '',
  address: { street: '', city: '', postcode: '' },
  lines: [newLine],
  isGift: false,
  gift: { recipient: '', message: '' },
};

/** Adds the rules that are not in the schema, and keeps a draft. Returns the function that stops both. */
export function startOrder(form: OrderField, draftKey: string): () => void {
  const postcode = form.at('address').at('postcode');
  const recipient = form.at('gift').at('recipient');

  const stops = [
    postcode.addRule(
      async (value, { abortSignal }) => !(await deliversTo(value, abortSignal)) && 'We do not deliver there',
      { debounce: 400 }
    ),

    // The rule reads `isGift`, so it runs again when that changes.
    recipient.addRule(value => form.at('isGift').value && !value.trim() && 'Say who the gift is for'),

    // Whatever is typed into a password input is left out of the draft.
    persistDraft(form, { key: draftKey }).stop,
  ];
  return () => stops.forEach(stop => stop());
}

export async function placeOrder(order: Order, form: FormField): Promise<void> {
  form.setServerErrors(await postOrder(order));
}

/** Moves a line up or down, unless it is at that end already. */
export function moveLine(lines: FormField<LineValue[]>, index: number, step: -1 | 1): void {
  if (lines.items[index + step]) {
    lines.move(index, index + step);
  }
}

/** The button that was pressed leaves with its line, so the focus goes to the list's own element. */
export function removeLine(lines: FormField<LineValue[]>, index: number): void {
  lines.remove(index);
  lines.focus();
}

export function totalOf(lines: FormField<LineValue[]>): string {
  return dollars(lines.value.reduce((sum, line) => sum + catalog[line.product].cents * (line.quantity ?? 0), 0));
}

export function offerOf(product: Product): string {
  return `${product}, ${dollars(catalog[product].cents)}`;
}

function dollars(cents: number): string {
  return (cents / 100).toLocaleString('en-US', { style: 'currency', currency: 'USD' });
}

/** The form's state as text. A selector that calls this follows all that it reads. */
export function describeState(form: OrderField): string {
  const { isDirty, isTouched, isPending, isSubmitting, submitCount } = form;

  const errors = Object.fromEntries(form.getErrors().map(error => [error.path.join('.'), error.message]));
  const value = { ...form.value, password: '•'.repeat(form.value.password.length) };

  return JSON.stringify({ isDirty, isTouched, isPending, isSubmitting, submitCount, errors, value }, null, 2);
}
