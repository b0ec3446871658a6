// All of the order form that needs no framework. React, Solid and Vue each add a schema and the markup.

import type { Field } from 'fieldtree';
import {
  type ConditionsPlugin,
  conditionsPlugin,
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
export type OrderField = Field<OrderValue, FormPlugin & RulesPlugin & HistoryPlugin & ConditionsPlugin>;

export const orderPlugins = [
  // A line is known by its id, so its edits stay with it when the saved cart comes back in another order.
  formPlugin({ rowKey: line => line.id }),
  rulesPlugin(),
  conditionsPlugin(),
  historyPlugin(),
];

export function newLine(): LineValue {
  return { id: crypto.randomUUID(), product: 'Green tea', quantity: 1 };
}

export function newOrder(lines: LineValue[]): OrderValue {
  return {
    email: '',
    password: '',
    address: { street: '', city: '', postcode: '' },
    lines,
    isGift: false,
    gift: { recipient: '', message: '' },
  };
}

/** Adds what the schema cannot say, and keeps a draft. Returns the function that stops all of it. */
export function startOrder(form: OrderField, draftKey: string): () => void {
  const postcode = form.at('address').at('postcode');

  const stops = [
    postcode.addRule(
      async (value, { abortSignal }) => !(await deliversTo(value, abortSignal)) && 'We do not deliver there',
      { debounce: 400 }
    ),

    // A hidden section keeps what was typed, and is neither validated nor submitted.
    form.at('gift').hideWhen(() => !form.at('isGift').value),

    // Whatever is typed into a password input is left out of the draft.
    persistDraft(form, { key: draftKey }).stop,
  ];
  return () => stops.forEach(stop => stop());
}

export async function placeOrder(order: Order, form: FormField): Promise<void> {
  form.setServerErrors(await postOrder(order));
}

export function addLine(lines: FormField<LineValue[]>): void {
  lines.push(newLine());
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
