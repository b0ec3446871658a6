import { z } from 'zod';
import { MESSAGE, MIN_LENGTH } from './data.js';

export function textSchema() {
  return z.string().min(MIN_LENGTH, MESSAGE);
}

export function formSchema(names) {
  return z.object(Object.fromEntries(names.map(name => [name, textSchema()])));
}

const text = textSchema();

/** Parses one field alone. It is the quickest way to check it, so every contender that can is allowed to. */
export function checkText(value) {
  return text.safeParse(value).error?.issues[0].message;
}
