import fc from 'fast-check';
import { createField } from 'fieldtree';
import { createField as createRoqueform } from 'roqueform';
import { expect, test } from 'vitest';

// Keys keep one spelling, since only Fieldtree takes 0 and '0' for one field.
const key = fc.constantFrom('a', 'b', 0, 1, 2);
const path = fc.array(key, { maxLength: 3 });

const { value } = fc.letrec(tie => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(1, 2, 'text', null, undefined, NaN),
    fc.dictionary(fc.constantFrom('a', 'b'), tie('value'), { maxKeys: 2, noNullPrototype: true }),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.array(fc.tuple(key, tie('value')), { maxLength: 3 }).map(entries => new Map(entries)),
    fc.array(tie('value'), { maxLength: 3 }).map(elements => new Set(elements))
  ),
}));

const step = fc.record({
  method: fc.constantFrom('setValue', 'setValue', 'setTransientValue', 'propagate', 'read', 'listen'),
  path,
  value,
});

const fieldAt = (form, keys) => keys.reduce((field, next) => field.at(next), form);
const pathOf = field => (field.parentField ? [...pathOf(field.parentField), field.key] : []);
const fieldsOf = field => [field, ...(field.children ?? []).flatMap(fieldsOf)];

// Sets are ordered here, and `toStrictEqual` would not notice.
const ordered = data =>
  data instanceof Set || data instanceof Map || Array.isArray(data)
    ? { [data.constructor.name]: [...data].map(ordered) }
    : Object(data) === data
      ? Object.fromEntries(Object.entries(data).map(([name, part]) => [name, ordered(part)]))
      : data;

const stateOf = field => ({ path: pathOf(field), value: ordered(field.value), isTransient: field.isTransient });

/** Whether the write has a place in the value. Where it has none, Roqueform reports changes that did not happen. */
function fits(field, written) {
  const container = field.parentField?.value;
  const isIndex = typeof field.key === 'number';

  if (container instanceof Set) {
    const isAbsorbed = container.has(written) && !Object.is(field.value, written);
    return isIndex && field.key <= container.size && !isAbsorbed && fits(field.parentField, {});
  }
  return !field.parentField || ((isIndex || !Array.isArray(container)) && fits(field.parentField, {}));
}

test('values and events agree with Roqueform', () => {
  fc.assert(
    fc.property(value, fc.array(step, { maxLength: 30, size: 'max' }), (initial, steps) => {
      const forms = [createField(initial), createRoqueform(initial)];
      const logs = [[], []];

      for (const { method, path, value } of steps) {
        const fields = forms.map(form => fieldAt(form, path));

        if (method === 'read') {
          expect(stateOf(fields[0])).toStrictEqual(stateOf(fields[1]));
        } else if (method === 'listen') {
          fields.forEach((field, side) =>
            field.on('*', ({ type, targetField, originField, data }) =>
              logs[side].push([path, type, stateOf(targetField), pathOf(originField), ordered(data)])
            )
          );
        } else if (fits(fields[1], method === 'propagate' ? fields[1].value : value)) {
          fields.forEach(field => field[method](value));
        }
      }
      expect(logs[0]).toStrictEqual(logs[1]);
      expect(fieldsOf(forms[0]).map(stateOf)).toStrictEqual(fieldsOf(forms[1]).map(stateOf));
    }),
    { seed: 511, numRuns: 1500 }
  );
});

test('no value depends on which fields were made or read', () => {
  fc.assert(
    fc.property(value, fc.array(step, { maxLength: 20, size: 'max' }), fc.array(path), (initial, steps, extraPaths) => {
      const [lazy, eager] = [createField(initial), createField(initial)];
      extraPaths.forEach(keys => fieldAt(eager, keys));

      for (const { method, path, value } of steps.filter(({ method }) => method in lazy)) {
        [lazy, eager].forEach(form => fieldAt(form, path)[method](value));
        fieldsOf(eager).forEach(field => field.value);
      }
      for (const field of fieldsOf(eager)) {
        expect(stateOf(fieldAt(lazy, field.path))).toStrictEqual(stateOf(field));
      }
    }),
    { seed: 512, numRuns: 500 }
  );
});
