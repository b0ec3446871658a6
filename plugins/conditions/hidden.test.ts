// A form with hidden fields against a fresh form whose value lacks those keys, over random schemas.

import { effect, signal } from '@preact/signals-core';
import fc from 'fast-check';
import { createField } from 'fieldtree';
import { conditionsPlugin, formPlugin } from 'fieldtree/plugins';
import { expect, test } from 'vitest';
import * as z from 'zod';
import * as z3 from 'zod3';
import { doubter, type Library, zod3, zod4 } from '../schema/testing/libraries.js';
import { type Draw, drawSchema, drawValue, oneOf, type Path, pathsOf } from '../schema/testing/specs.js';

const fieldAt = (form: any, path: Path) => path.reduce((field, key) => field.at(key), form);

const valueAt = (value: any, path: Path) => path.reduce((parent, key) => parent?.[key], value);

const startsWith = (path: readonly unknown[], start: Path) => start.every((key, i) => String(path[i]) === String(key));

function without(value: unknown, paths: Path[]): unknown {
  const result = JSON.parse(JSON.stringify(value));

  paths.forEach(path => delete valueAt(result, path.slice(0, -1))?.[path.at(-1)!]);
  return result;
}

const errorsOf = (form: any): string[] =>
  form
    .getErrors()
    .map((e: any) => `${e.path.join('.')}: ${e.message}`)
    .sort();

async function submitted(form: any) {
  const outputs: unknown[] = [];
  const isSent = await form.submit((output: unknown) => outputs.push(output));

  return { isSent, outputs, errors: errorsOf(form), isValid: form.isValid };
}

async function check(library: Library, draw: Draw): Promise<void> {
  const spec = drawSchema(draw);
  const schema = library.build(spec);
  const value = JSON.parse(JSON.stringify(drawValue(draw, spec) ?? {}));
  const formOf = (data: unknown): any =>
    createField(data, [library.plugin(schema, false), formPlugin(), conditionsPlugin()]);

  const keys = pathsOf(value).filter(path => typeof path.at(-1) === 'string' && valueAt(value, path) !== undefined);
  const form = formOf(value);
  const switches = keys.map(path => ({ path, isHidden: signal(false) }));

  switches.forEach(({ path, isHidden }) => fieldAt(form, path).hideWhen(() => isHidden.value));

  if (draw(2)) {
    effect(() => void form.isValid);
  }
  await form.submit(() => {});

  for (let round = 0; round < 4 && keys.length; round++) {
    const { isHidden } = oneOf(draw, switches);

    isHidden.value = !isHidden.value;

    const hidden = switches.filter(({ isHidden }) => isHidden.value).map(({ path }) => path);
    const twin = formOf(without(value, hidden));
    const expected = await submitted(twin);
    const isRequired = twin.getErrors().some((error: any) => hidden.some(path => startsWith(error.path, path)));

    expect([hidden, form.isValid]).toEqual([hidden, expected.isValid]);

    if (isRequired) {
      await expect(form.submit(() => {})).rejects.toThrow('optional');
    } else {
      expect([hidden, errorsOf(form)]).toEqual([hidden, expected.errors]);
      expect([hidden, await submitted(form)]).toEqual([hidden, expected]);
    }
  }
  switches.forEach(({ isHidden }) => (isHidden.value = false));

  expect(form.value).toBe(value);
  expect(await submitted(form)).toEqual(await submitted(formOf(value)));
}

test.each([
  ['zod 4', zod4(z)],
  ['zod 3', zod3(z3)],
  ['doubter', doubter],
])('%s: hidden fields are as good as missing, and showing them again loses nothing', (_name, library) =>
  fc.assert(
    fc.asyncProperty(fc.noShrink(fc.noBias(fc.infiniteStream(fc.nat()))), numbers =>
      check(library, count => numbers.next().value % count)
    ),
    { seed: 2026, numRuns: Number(process.env.PROPERTY_RUNS ?? 80) }
  )
);
