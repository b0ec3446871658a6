// What must hold for every library whose schemas are run in parts.

import fc from 'fast-check';
import { createField } from 'fieldtree';
import { formPlugin } from 'fieldtree/plugins';
import { expect, test } from 'vitest';
import type { Library, LibraryIssue } from './libraries.js';
import { playLiveForm } from './liveForm.js';
import { type Draw, drawSchema, drawValue, oneOf, pathsOf, type Spec } from './specs.js';
import { describe, edit, fieldAt, lineOf, parseWhole, rearrange, rowsOf, startsWith } from './steps.js';

const RUNS = Number(process.env.PROPERTY_RUNS ?? 100);

interface Case {
  draw: Draw;
  spec: Spec;
  schema: any;
  value: unknown;
}

export function testAgainstWholeParse(name: string, library: Library): void {
  function property(title: string, mayBeAsync: boolean, check: (given: Case) => Promise<void>, runs = RUNS): void {
    test(`${name}: ${title}`, () =>
      fc.assert(
        fc.asyncProperty(fc.noShrink(fc.noBias(fc.infiniteStream(fc.nat()))), fc.context(), (numbers, context) => {
          const draw: Draw = count => numbers.next().value % count;
          const spec = drawSchema(draw, mayBeAsync);
          const value = drawValue(draw, spec);

          context.log(JSON.stringify({ spec, value }));
          return check({ draw, spec, schema: library.build(spec), value });
        }),
        { seed: 2026, numRuns: runs }
      ));
  }

  for (const isAsync of [false, true]) {
    const method = isAsync ? 'validateAsync' : 'validate';

    property(`${method}() on any field equals the whole parse, filtered`, isAsync, async ({ schema, value }) => {
      const issues = await parseWhole(library, schema, value);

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
      const issues = (await parseWhole(library, schema, form.value)).filter(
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
        const issues = await parseWhole(library, schema, form.value);
        const [actual, expected] = [shown, issues].map(list => describe(list.filter(({ path }) => isValidated(path))));

        expect(actual, JSON.stringify(steps)).toEqual(expected);
        expect(describe(issues), JSON.stringify(steps)).toEqual(expect.arrayContaining(describe(shown)));
      }
    });
  }

  for (const isAsync of [false, true]) {
    const title = `isValid, errors and the output follow edits, rules and setSchema, ${isAsync ? 'async' : 'sync'}`;

    property(title, isAsync, ({ draw, spec }) => playLiveForm(library, draw, spec, isAsync), RUNS / 4);
  }
}
