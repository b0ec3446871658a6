// A form in use, held against a fresh parse of its whole value after every step.

import { batch, effect } from '@preact/signals-core';
import { createField, naturalValueAccessor } from 'fieldtree';
import { formPlugin, rulesPlugin } from 'fieldtree/plugins';
import { expect } from 'vitest';
import type { Library, LibraryIssue } from './libraries.js';
import { type Draw, drawSchema, drawValue, type Kept, oneOf, pathsOf, type Spec, withHabit } from './specs.js';
import { describe, edit, fieldAt, lineOf, parseWhole, rearrange, rowsOf, startsWith } from './steps.js';

/** Enough values that a refinement on the root gets them one by one, as it does in a large form. */
const FILLER = Array.from({ length: 70 }, (_, index) => index);

function rootOf(main: Spec, isRefined: boolean): Spec {
  const anything: Spec = { kind: 'anything' };
  const shape = { main, limit: anything, filler: { kind: 'array', element: anything, limit: undefined } as const };
  const root: Spec = { kind: 'object', shape, otherKeys: 'strip' };

  return isRefined ? { kind: 'refine', inner: root, path: ['main', 'name'], aborts: false, isAsync: false } : root;
}

function isOverLimit(value: unknown, limit: number): boolean {
  return (JSON.stringify(value) ?? '').length > limit;
}

function withValueAt(container: unknown, [key, ...rest]: readonly unknown[], value: unknown): unknown {
  const { get, set } = naturalValueAccessor;
  return set(container, key, rest.length ? withValueAt(get(container, key), rest, value) : value);
}

export async function playLiveForm(library: Library, draw: Draw, first: Spec, isAsync: boolean): Promise<void> {
  const kept: Kept[] = [];
  const habit = oneOf(draw, ['none', 'keeps', library.copiesInput ? 'mutates' : 'keeps']);
  const specs = [first, first, drawSchema(draw, isAsync)];
  const schemas = specs.map(spec => library.build(withHabit(rootOf(spec, !draw(2)), habit, kept)));
  const value = { main: drawValue(draw, first), limit: 1000, filler: draw(2) ? FILLER : [] };
  const form: any = createField(value, [library.plugin(schemas[0], isAsync), formPlugin(), rulesPlugin()]);
  const main = form.at('main');
  const watchers = new Map<unknown, { isValid?: boolean }>();
  const isWatched = isAsync || !draw(2);
  const steps: unknown[] = [habit];
  let current = 0;

  main.addRule((own: unknown) => isOverLimit(own, form.at('limit').value) && 'Too long');

  function watch(field: any): void {
    if (isWatched && !watchers.has(field)) {
      const seen: { isValid?: boolean } = {};

      watchers.set(field, seen);
      effect(() => void (seen.isValid = field.isValid));
    }
  }

  function takeStep(): void {
    const kind = draw(8);

    if (kind === 0) {
      form.setSchema(schemas[(current = draw(3))]);
    } else if (kind === 1) {
      form.at('limit').setValue(oneOf(draw, [10, 1000, 10_000]));
    } else {
      const field =
        (kind < 4 && rearrange(draw, specs[current]!, main)) || edit(draw, specs[current]!, main, 'setValue');
      steps.push(field.path);
    }
    steps.push([kind, current, form.value.main]);
  }

  async function issuesOf(whole: any): Promise<LibraryIssue[]> {
    const tooLong = { path: ['main'], code: 'custom', message: 'Too long' };
    const issues = await parseWhole(library, schemas[current], whole);

    return isOverLimit(whole.main, whole.limit) ? [...issues, tooLong] : issues;
  }

  async function expectValidity(whole: any): Promise<void> {
    const fields = [form, ...pathsOf(whole.main).map(path => fieldAt(main, path))];

    fields.forEach(watch);
    await new Promise(setImmediate);

    const issues = await issuesOf(whole);
    const actual = fields.map(field => [field.path, isWatched ? watchers.get(field)!.isValid : field.isValid]);
    const expected = fields.map(({ path }) => [path, !issues.some(issue => startsWith(issue.path, path))]);

    expect(actual, JSON.stringify(steps)).toEqual(expected);
  }

  await expectValidity(value);
  expect(form.getErrors()).toEqual([]);
  await form.submit(() => {});

  // Rows that come after the submit are not validated, and may show fewer errors than the parse finds.
  const submittedRows = new Set(rowsOf(main));
  const isValidated = ({ path = [] }: LibraryIssue): boolean =>
    lineOf(fieldAt(form, path)).every(field => typeof field.key !== 'number' || submittedRows.has(field));

  function takeStepWithRows(): void {
    takeStep();

    const rows = new Set(rowsOf(main));
    submittedRows.forEach(row => rows.has(row) || submittedRows.delete(row));
  }

  for (let step = 0; step < 6; step++) {
    if (draw(3)) {
      takeStepWithRows();
    } else {
      batch(() => [0, 1].forEach(takeStepWithRows));
    }
    await expectValidity(form.value);

    const [shown, issues] = [form.getErrors(), await issuesOf(form.value)];
    expect(describe(shown.filter(isValidated)), JSON.stringify(steps)).toEqual(describe(issues.filter(isValidated)));
  }

  const transient = edit(draw, specs[current]!, main, 'setTransientValue');
  const isChanged = transient.value !== transient.path.reduce(naturalValueAccessor.get, form.value);
  const whole = isChanged ? withValueAt(form.value, transient.path, transient.value) : form.value;
  const outputs: unknown[] = [];

  steps.push(['transient', transient.path, transient.value]);
  await expectValidity(whole);

  const wasValid = form.isValid;

  expect(await form.submit((output: unknown) => void outputs.push(output))).toBe(wasValid);
  expect(outputs).toEqual(wasValid ? [await library.output(schemas[current], whole)] : []);
  kept.forEach(({ input, text }) => expect(JSON.stringify(input)).toBe(text));
}
