// The data of the model. Every text says whose it is and who wrote it: `r2:typed7` was typed into row `r2`.

import { z } from 'zod';

export interface Row {
  id?: string;
  who: string;
  pay: string;
  memo?: string;
}

export interface Payroll {
  title: string;
  notes: Record<string, string>;
  rows: Row[];
}

/** What tells rows apart: a `rowKey`, an `id` that the form finds by itself, or only their content. */
export type Identity = 'rowKey' | 'id' | 'content';

const text = z.string().refine(value => !value.endsWith('!'), 'No shouting');

export const schema = z
  .object({
    title: z.string().refine(async value => !value.endsWith('!'), 'No shouting'),
    notes: z.record(z.string(), text),
    rows: z.array(z.object({ id: z.string().optional(), who: z.string(), pay: text, memo: text.optional() })),
  })
  .refine(payroll => payroll.rows.length < 6, 'Too many rows');

export const ownerOf = (text: string) => text.split(':')[0];

export const isTyped = (text: string) => text.includes(':typed');

export function textsOf(value: unknown): string[] {
  if (typeof value === 'string') {
    return value.includes(':') ? [value] : [];
  }
  return value ? Object.values(value).flatMap(textsOf) : [];
}

export function holdsUndefined(value: unknown): boolean {
  return value === undefined || (typeof value === 'object' && Object.values(value!).some(holdsUndefined));
}

/** Holds the saved payroll, and hands out texts and rows that were never used before. */
export class Server {
  data: Payroll;
  /** All texts that a submit has delivered. */
  readonly received = new Set<string>();
  /** The rows that the server has handed out. */
  readonly knownRows = new Set<string>();
  /** The rows that it handed out once, and lacked at a later time. */
  readonly departedRows = new Set<string>();

  private count = 0;

  constructor(readonly identity: Identity) {
    const rows = [this.row('saved'), this.row('saved'), this.row('saved')];

    this.data = { title: this.text('title', 'saved'), notes: { a: this.text('notes', 'saved') }, rows };
  }

  text(owner: string, writer: 'saved' | 'typed', isValid = true): string {
    return `${owner}:${writer}${++this.count}${isValid ? '' : '!'}`;
  }

  row(writer: 'saved' | 'typed'): Row {
    const who = `r${++this.count}`;

    return { ...(this.identity !== 'content' && { id: who }), who, pay: this.text(who, writer) };
  }

  fetch(): Payroll {
    const present = this.data.rows.map(row => row.who);

    present.forEach(who => this.knownRows.add(who));
    this.knownRows.forEach(who => present.includes(who) || this.departedRows.add(who));
    return copyOf(this.data);
  }

  save(payroll: Payroll): void {
    this.data = copyOf(payroll);
    textsOf(payroll).forEach(text => this.received.add(text));
  }
}

export function copyOf({ title, notes, rows }: Payroll): Payroll {
  return { title, notes: { ...notes }, rows: rows.map(row => ({ ...row })) };
}
