// Random steps on a form, and what to hold its errors against.

import { createField, naturalValueAccessor } from 'fieldtree';
import { expect } from 'vitest';
import type { Library, LibraryIssue } from './libraries.js';
import { type Draw, drawValue, oneOf, type Path, pathsOf, type Spec } from './specs.js';

/** The library's own issues. Those of a failed union are handed out by the plugin, so it is asked about the root. */
export async function parseWhole(library: Library, schema: unknown, value: unknown): Promise<LibraryIssue[]> {
  const issues = await library.parse(schema, value);

  if (!issues.some(isUnion)) {
    return issues;
  }
  const form: any = createField(value, library.plugin(schema, false));
  await form.validateAsync();

  expect(describe(form.getErrors())).toEqual(expect.arrayContaining(describe(issues.filter(issue => !isUnion(issue)))));
  return form.getErrors();
}

function isUnion({ code }: LibraryIssue): boolean {
  return code === 'invalid_union' || code === 'type.union';
}

export function describe(issues: LibraryIssue[]): string[] {
  return [
    ...new Set(issues.map(({ path = [], code, message }) => `${JSON.stringify(path)} ${code}: ${message}`)),
  ].sort();
}

export function startsWith(path: readonly unknown[] = [], prefix: readonly unknown[]): boolean {
  return prefix.every((key, depth) => depth < path.length && String(path[depth]) === String(key));
}

export function fieldAt(field: any, path: readonly unknown[]): any {
  return path.reduce((parent: any, key) => parent.at(key), field);
}

export function lineOf(field: any): any[] {
  return field ? [field, ...lineOf(field.parentField)] : [];
}

export function rowsOf(form: any): any[] {
  return pathsOf(form.value).flatMap(path => (typeof path.at(-1) === 'number' ? [fieldAt(form, path)] : []));
}

function drawValueAt(draw: Draw, spec: Spec, path: Path): unknown {
  const values = [0, 1, 2].map(() => path.reduce(naturalValueAccessor.get, drawValue(draw, spec)));
  return values.find(value => value !== undefined) ?? oneOf(draw, [undefined, '', 'Ada']);
}

export function edit(draw: Draw, spec: Spec, form: any, method: 'setValue' | 'setTransientValue'): any {
  const path = oneOf(draw, pathsOf(form.value));
  const field = fieldAt(form, path);

  field[method](drawValueAt(draw, spec, path));
  return field;
}

export function rearrange(draw: Draw, spec: Spec, form: any): any {
  const lists = pathsOf(form.value).filter(path => Array.isArray(fieldAt(form, path).value));

  if (!lists.length) {
    return undefined;
  }
  const list = fieldAt(form, oneOf(draw, lists));
  const { length } = list.value;
  const operation = length ? oneOf(draw, ['insert', 'remove', 'move', 'swap']) : 'insert';

  if (operation === 'insert') {
    list.insert(draw(length + 1), drawValueAt(draw, spec, [...list.path, 0]));
  } else if (operation === 'remove') {
    list.remove(draw(length));
  } else {
    list[operation](draw(length), draw(length));
  }
  return list;
}
