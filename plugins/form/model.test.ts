// Drives a form and a plain model with the same random steps, while async checks finish in a random order.

import fc from 'fast-check';
import { createField } from 'fieldtree';
import { formPlugin, rulesPlugin } from 'fieldtree/plugins';
import { zodPlugin } from 'fieldtree/zod';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { flush, unhandledRejectionsOf } from '../../testing/deferred.ts';

const text = fc.constantFrom('', 'taken', 'ada', 'grace');
const index = fc.nat(3);

const step = fc.oneof(
  { weight: 4, arbitrary: fc.record({ kind: fc.constantFrom('editRow', 'editHost', 'insert'), index, text }) },
  { weight: 4, arbitrary: fc.record({ kind: fc.constantFrom('remove', 'move', 'swap', 'touch'), index, to: index }) },
  {
    weight: 2,
    arbitrary: fc.record({ kind: fc.constantFrom('submit', 'reset', 'resetRow', 'rebase', 'validate'), index, text }),
  },
  { weight: 4, arbitrary: fc.constant({ kind: 'tick' }) }
);

/** What the schema and the rules say about a guest's name. The debounced rule speaks only if the others pass. */
function expectedErrors(name, host) {
  const first = [name === '' && 'Required', name === host && 'Is the host'].filter(Boolean);
  return first.length || name !== 'taken' ? first : ['Taken'];
}

const isAcceptable = ({ host, guests }) =>
  host !== 'taken' && guests.every(({ name }) => !expectedErrors(name, host).length);

function makeForm(initial, later, validateOn) {
  const schema = z.object({
    host: z.string().refine(host => later(host !== 'taken'), 'Taken'),
    guests: z.array(z.object({ name: z.string().min(1, 'Required') })),
  });
  const form = createField(initial, [zodPlugin(schema), formPlugin({ validateOn }), rulesPlugin()]);

  form.at('guests').eachItem(row => {
    row.at('name').addRule(name => later(name === form.at('host').value && 'Is the host'));
    row.at('name').addRule(name => later(name === 'taken' && 'Taken'), { debounce: 0 });
  });
  return form;
}

const makeRow = name => ({ name, base: name, isTouched: false, isValidated: false });

async function play(scheduler, validateOn, steps) {
  const later = result => scheduler.schedule(Promise.resolve(result));
  const initialNames = ['ada', ''];
  const form = makeForm({ host: 'grace', guests: initialNames.map(name => ({ name })) }, later, validateOn);
  const guests = form.at('guests');
  const handed = [];

  const model = { host: 'grace', hostBase: 'grace', rows: [], slots: [] };
  const adoptFields = () => model.rows.forEach((row, at) => (row.field ??= guests.at(at)));

  // A submit that is still validating goes on to touch rows that come after it started.
  const maybeTouched = new Set();
  const noteSubmit = () => form.isSubmitting && model.rows.forEach(row => maybeTouched.add(row));

  const restart = () => {
    model.host = model.hostBase;
    model.rows = initialNames.map((name, at) => ({
      ...makeRow(name),
      field: model.rows.includes(model.slots[at]) ? model.slots[at].field : undefined,
    }));
    model.slots = [...model.rows];
  };
  restart();
  adoptFields();

  for (const { kind, index, to, text } of steps) {
    const at = index % model.rows.length;
    const other = to % model.rows.length;
    const row = model.rows[at];

    if (kind === 'tick') {
      await (scheduler.count() ? scheduler.waitNext(1) : flush());
    } else if (kind === 'editHost') {
      form.at('host').setValue((model.host = text));
    } else if (kind === 'insert') {
      guests.insert(at || 0, { name: text });
      model.rows.splice(at || 0, 0, makeRow(text));
    } else if (kind === 'submit') {
      const isNew = !form.isSubmitting;
      void form.submit(output => later(handed.push(output)));
      model.rows.forEach(each => (each.isTouched ||= isNew));
    } else if (kind === 'reset') {
      form.reset();
      restart();
    } else if (kind === 'rebase') {
      form.rebase({ ...form.initialValue, host: text });
      model.host = model.host === model.hostBase ? text : model.host;
      model.hostBase = text;
    } else if (!row) {
      continue;
    } else if (kind === 'editRow') {
      row.isValidated ||= validateOn === 'change' && row.name !== text;
      row.field.at('name').setValue((row.name = text));
    } else if (kind === 'touch') {
      row.field.at('name').touch();
      row.isTouched = true;
      row.isValidated ||= validateOn === 'blur';
    } else if (kind === 'validate') {
      row.field.validateAsync().catch(error => expect(error.message).toBe('Validation aborted'));
    } else if (kind === 'resetRow') {
      row.field.reset();
      Object.assign(row, makeRow(row.base));
    } else if (kind === 'remove') {
      guests.remove(at);
      model.rows.splice(at, 1);
    } else if (kind === 'move') {
      guests.move(at, other);
      model.rows.splice(other, 0, ...model.rows.splice(at, 1));
    } else {
      guests.swap(at, other);
      [model.rows[at], model.rows[other]] = [model.rows[other], row];
    }
    adoptFields();
    noteSubmit();
  }
  do {
    await scheduler.waitIdle();
    await flush();
  } while (scheduler.count());

  expect(form.value).toEqual({ host: model.host, guests: model.rows.map(({ name }) => ({ name })) });
  expect([form.isPending, form.isSubmitting]).toEqual([false, false]);
  expect(handed.filter(output => !isAcceptable(output))).toEqual([]);
  expect(form.at('host').isInvalid && model.host !== 'taken').toBe(false);

  let recount = form.at('host').errors.length;

  model.rows.forEach((row, at) => {
    const name = guests.at(at).at('name');
    const shown = name.errors.map(error => error.message);
    const expected = expectedErrors(row.name, model.host);

    expect(guests.at(at) === row.field).toBe(true);
    expect([name.initialValue, name.isDirty]).toEqual([row.base, row.base !== row.name]);
    expect(name.isTouched).toBe(row.isTouched || (maybeTouched.has(row) && name.isTouched));
    expect(shown).toEqual(row.isValidated ? expected : expected.filter(message => shown.includes(message)));
    name.errors.forEach(error => expect(error.path).toEqual(['guests', at, 'name']));
    recount += shown.length;
  });
  expect(form.errorCount).toBe(recount);
}

test('a form settles on what a plain model says, in whatever order its checks finish', async () => {
  const steps = fc.array(step, { maxLength: 30, size: 'max' });
  const property = fc.asyncProperty(fc.scheduler(), fc.constantFrom('blur', 'change'), steps, play);

  expect(await unhandledRejectionsOf(() => fc.assert(property, { seed: 4, numRuns: 300 }))).toEqual([]);
});
