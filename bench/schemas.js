import { z } from 'zod';
import { MESSAGE, MIN_LENGTH } from './data.js';

export function textSchema() {
  return z.string().min(MIN_LENGTH, MESSAGE);
}

export function formSchema(names) {
  return z.object(Object.fromEntries(names.map(name => [name, textSchema()])));
}
