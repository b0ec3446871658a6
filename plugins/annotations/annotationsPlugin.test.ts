import fc from 'fast-check';
import { createField, type Field } from 'fieldtree';
import { type AnnotationsPlugin, annotationsPlugin, listPlugin } from 'fieldtree/plugins';
import { expect, test } from 'vitest';
import { watch } from '../../testing/watch.ts';

function createProfile() {
  return createField({ name: 'Ada', address: { city: 'Oslo' } }, annotationsPlugin({ isDisabled: false, hint: '' }));
}

test('a patch is merged into one field, and its event carries the previous annotations', () => {
  const form = createProfile();
  const events: unknown[] = [];
  const atRoot = watch(() => form.annotations);

  form.on('change:annotations', event => events.push([event.targetField.key, event.data]));
  form.at('address').annotate({ hint: 'For delivery' });

  expect(form.at('address').annotations).toEqual({ isDisabled: false, hint: 'For delivery' });
  expect(form.at('address').at('city').annotations.hint).toBe('');
  expect(events).toEqual([['address', { isDisabled: false, hint: '' }]]);
  expect(atRoot).toHaveLength(1);
});

test('a patch that changes nothing tells nobody', () => {
  const form = createProfile();
  const seen: unknown[] = watch(() => form.annotations);

  form.on('*', event => seen.push(event));
  form.annotate({ isDisabled: false }, { recursive: true });
  expect(seen).toHaveLength(1);
});

test('a recursive patch reaches all fields before any event, with one origin', () => {
  const form = createProfile();
  const city = form.at('address').at('city');
  const events: unknown[] = [];

  form.on('change:annotations', ({ targetField, originField }) =>
    events.push([targetField.key, originField.key, city.annotations.isDisabled])
  );
  form.at('address').annotate({ isDisabled: true }, { recursive: true });

  expect(events).toEqual([
    ['address', 'address', true],
    ['city', 'address', true],
  ]);
});

test('a recursive patch holds for rows that are added later, and annotations travel with a row', () => {
  const guests = createField(['Ada'], [annotationsPlugin({ isDisabled: false, hint: '' }), listPlugin()]);

  guests.annotate({ isDisabled: true }, { recursive: true });
  guests.at(0).annotate({ hint: 'Host' });
  guests.insert(0, 'Grace');

  expect(guests.items.map(row => row.annotations)).toEqual([
    { isDisabled: true, hint: '' },
    { isDisabled: true, hint: 'Host' },
  ]);
});

test('annotations do not depend on when a field was made', () => {
  const paths = [[], ['trip'], ['trip', 'from'], ['trip', 'from', 'city'], ['name']];
  const step = fc.record({
    path: fc.constantFrom(...paths),
    count: fc.nat(3),
    isFunction: fc.boolean(),
    recursive: fc.boolean(),
  });
  const at = (form: Field<any, AnnotationsPlugin>, path: string[]) => path.reduce((field, key) => field.at(key), form);

  fc.assert(
    fc.property(fc.array(step), steps => {
      const [early, late] = [0, 1].map(() => createField<any, AnnotationsPlugin>({}, annotationsPlugin()));

      paths.forEach(path => at(early!, path));

      for (const { path, count, isFunction, recursive } of steps) {
        for (const form of [early!, late!]) {
          at(form, path).annotate(
            isFunction ? field => ({ count: (field.annotations.count ?? 0) + count + field.path.length }) : { count },
            { recursive }
          );
        }
      }
      expect(paths.map(path => at(late!, path).annotations)).toEqual(paths.map(path => at(early!, path).annotations));
    }),
    { seed: 11 }
  );
});

test('a field that a patch function makes gets the patch', () => {
  const form = createProfile();

  form.annotate(() => ({ hint: form.at('name').value }), { recursive: true });
  expect(form.at('name').annotations.hint).toBe('Ada');
});

test('applyPatch decides how patches merge', () => {
  const form = createField(
    { name: '' },
    annotationsPlugin({ tags: ['new'] }, (current, patch) => ({ tags: [...current.tags, ...(patch.tags ?? [])] }))
  );

  form.annotate({ tags: ['urgent'] }, { recursive: true });
  expect([form.annotations.tags, form.at('name').annotations.tags]).toEqual([
    ['new', 'urgent'],
    ['new', 'urgent'],
  ]);
});

test('applied twice, the plugin has both sets of annotations', () => {
  const form = createField({ name: '' }, [
    annotationsPlugin({ isDisabled: false }),
    annotationsPlugin({ hint: 'Name' }),
  ]);

  expect(form.annotations).toEqual({ isDisabled: false, hint: 'Name' });
  expect(form.at('name').annotations).toEqual(form.annotations);
});

test('a patch that fails for one field changes none', () => {
  const form = createProfile();
  const name = form.at('name');

  expect(() =>
    form.annotate(field => (field.key === 'name' ? (undefined as never) : { isDisabled: true }), { recursive: true })
  ).toThrow('annotate() expects an object, or a function that returns one, but got undefined');
  expect([form, name, form.at('address')].map(field => field.annotations.isDisabled)).toEqual([false, false, false]);
  expect(() => annotationsPlugin('disabled' as never)).toThrow('annotationsPlugin() expects an object');
});
