// What must hold for every library whose schemas are run in parts.

import fc from 'fast-check';
import { createField, naturalValueAccessor } from 'fieldtree';
import { formPlugin } from 'fieldtree/plugins';
import { expect, test } from 'vitest';
import type { Library, LibraryIssue } from './libraries.js';
import { type Draw, drawSchema, drawValue, oneOf, type Path, pathsOf, type Spec } from './specs.js';

const RUNS = Number(process.env.PROPERTY_RUNS ?? 100);

interface Case {
  draw: Draw;
  spec: Spec;
  schema: any;
  value: unknown;
}

export function testAgainstWholeParse(name: string, library: Library): void {
  function property(title: string, mayBeAsync: boolean, check: (given: Case) => Promise<void>): void {
    test(`${name}: ${title}`, () =>
      fc.assert(
        fc.asyncProperty(fc.noShrink(fc.noBias(fc.infiniteStream(fc.nat()))), fc.context(), (numbers, context) => {
          const draw: Draw = count => numbers.next().value % count;
          const spec = drawSchema(draw, mayBeAsync);
          const value = drawValue(draw, spec);

          context.log(JSON.stringify({ spec, value }));
          return check({ draw, spec, schema: library.build(spec), value });
        }),
        { seed: 2026, numRuns: RUNS }
      ));
  }

  /** The library's own issues. Those of a failed union are handed out by the plugin, so it is asked about the root. */
  async function parseWhole(schema: unknown, value: unknown): Promise<LibraryIssue[]> {
    const issues = await library.parse(schema, value);

    if (!issues.some(isUnion)) {
      return issues;
    }
    const form: any = createField(value, library.plugin(schema, false));
    await form.validateAsync();

    expect(describe(form.getErrors())).toEqual(
      expect.arrayContaining(describe(issues.filter(issue => !isUnion(issue))))
    );
    return form.getErrors();
  }

  for (const isAsync of [false, true]) {
    const method = isAsync ? 'validateAsync' : 'validate';

    property(`${method}() on any field equals the whole parse, filtered`, isAsync, async ({ schema, value }) => {
      const issues = await parseWhole(schema, value);

      for (const path of pathsOf(value)) {
        const form: any = createField(value, library.plugin(schema, isAsync));
        const expected = describe(issues.filter(issue => startsWith(issue.path, path)));
        const isValid = await fieldAt(form, path)[method]();

        expect([path, describe(form.getErrors()), isValid]).toEqual([path, expected, !expected.length]);
      }
    });
  }

  property('a field is checked as if the transient values from it up were propagated', false, async given => {
    const { draw, spec, schema, value } = given;

    for (let round = 0; round < 6; round++) {
      const form: any = createField(value, library.plugin(schema, false));
      const edited = [0, 1, 2].map(() => edit(draw, spec, form, draw(3) ? 'setTransientValue' : 'setValue'));
      const near = oneOf(draw, edited);
      const field = oneOf(draw, [near, near.parentField ?? near, fieldAt(near, oneOf(draw, pathsOf(near.value)))]);
      const hidden = edited.filter(other => other.isTransient && other !== field && startsWith(other.path, field.path));

      field.validate();
      const actual = describe(form.getErrors());

      lineOf(field).forEach(other => other.propagate());
      const issues = (await parseWhole(schema, form.value)).filter(
        ({ path }) => startsWith(path, field.path) && !hidden.some(other => startsWith(path, other.path))
      );
      expect([field.path, form.value, actual]).toEqual([field.path, form.value, describe(issues)]);
    }
  });

  for (const isAsync of [false, true]) {
    const title = `after a submit, ${isAsync ? 'async' : 'sync'} errors follow edits and list operations`;

    property(title, isAsync, async ({ draw, spec, schema, value }) => {
      const form: any = createField(value, [library.plugin(schema, isAsync), formPlugin()]);
      await form.submit(() => {});

      // Rows that come after the submit are not validated, and may show fewer errors than the parse finds.
      const submittedRows = new Set(rowsOf(form));
      const isValidated = (path: readonly unknown[] = []): boolean =>
        lineOf(fieldAt(form, path)).every(field => typeof field.key !== 'number' || submittedRows.has(field));
      const steps: unknown[] = [];

      for (let step = 0; step < 8; step++) {
        const field = (draw(2) && rearrange(draw, spec, form)) || edit(draw, spec, form, 'setValue');
        const rows = new Set(rowsOf(form));

        steps.push([field.path, field.value]);
        submittedRows.forEach(row => rows.has(row) || submittedRows.delete(row));

        if (isAsync && draw(2)) {
          continue;
        }
        while (isAsync && form.isPending) {
          await new Promise(setImmediate);
        }
        const shown: LibraryIssue[] = form.getErrors();
        const issues = await parseWhole(schema, form.value);
        const [actual, expected] = [shown, issues].map(list => describe(list.filter(({ path }) => isValidated(path))));

        expect(actual, JSON.stringify(steps)).toEqual(expected);
        expect(describe(issues), JSON.stringify(steps)).toEqual(expect.arrayContaining(describe(shown)));
      }
    });
  }
}

function isUnion({ code }: LibraryIssue): boolean {
  return code === 'invalid_union' || code === 'type.union';
}

function describe(issues: LibraryIssue[]): string[] {
  return [
    ...new Set(issues.map(({ path = [], code, message }) => `${JSON.stringify(path)} ${code}: ${message}`)),
  ].sort();
}

function startsWith(path: readonly unknown[] = [], prefix: readonly unknown[]): boolean {
  return prefix.every((key, depth) => depth < path.length && String(path[depth]) === String(key));
}

function fieldAt(field: any, path: readonly unknown[]): any {
  return path.reduce((parent: any, key) => parent.at(key), field);
}

function lineOf(field: any): any[] {
  return field ? [field, ...lineOf(field.parentField)] : [];
}

function rowsOf(form: any): any[] {
  return pathsOf(form.value).flatMap(path => (typeof path.at(-1) === 'number' ? [fieldAt(form, path)] : []));
}

function drawValueAt(draw: Draw, spec: Spec, path: Path): unknown {
  const values = [0, 1, 2].map(() => path.reduce(naturalValueAccessor.get, drawValue(draw, spec)));
  return values.find(value => value !== undefined) ?? oneOf(draw, [undefined, '', 'Ada']);
}

function edit(draw: Draw, spec: Spec, form: any, method: 'setValue' | 'setTransientValue'): any {
  const path = oneOf(draw, pathsOf(form.value));
  const field = fieldAt(form, path);

  field[method](drawValueAt(draw, spec, path));
  return field;
}

function rearrange(draw: Draw, spec: Spec, form: any): any {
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
