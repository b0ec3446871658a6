import { readForm } from 'fieldtree/server';
import { z } from 'zod';

export function formDataOf(entries) {
  const data = new FormData();

  entries.forEach(([name, value]) => data.append(name, value));
  return data;
}

/** Reads a query string, or a list of entries, against an object with these keys. */
export function post(body, shape, options?) {
  return readForm(typeof body === 'string' ? new URLSearchParams(body) : formDataOf(body), z.object(shape), options);
}
