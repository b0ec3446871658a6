import * as d from 'doubter';
import fc from 'fast-check';
import { createField, errorsPlugin, validationPlugin } from 'fieldtree';
import { type FieldSnapshot, inspect } from 'fieldtree/devtools';
import { doubterPlugin } from 'fieldtree/doubter';
import { conditionsPlugin, formPlugin, rulesPlugin, schemaPlugin } from 'fieldtree/plugins';
import { zodPlugin } from 'fieldtree/zod';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';

function flatten(snapshot: FieldSnapshot): FieldSnapshot[] {
  return [snapshot, ...snapshot.children.flatMap(flatten)];
}

function problemsOf(snapshot: FieldSnapshot) {
  return flatten(snapshot).flatMap(({ path, errors }) => errors.map(error => ({ at: path.join('.'), ...error })));
}

function pendingOf(snapshot: FieldSnapshot) {
  return flatten(snapshot).flatMap(({ path, pending }) => pending.map(check => ({ at: path.join('.'), ...check })));
}

describe('the snapshot', () => {
  test('is plain data with the value, baseline and flags of each key, whether or not its field was made', () => {
    const form = createField({ name: 'Ada', tags: ['maths'] }, formPlugin());

    form.at('name').setValue('Grace');

    const snapshot = inspect(form);

    expect(structuredClone(snapshot)).toEqual(snapshot);
    expect(flatten(snapshot)).toMatchObject([
      { path: [], isDirty: true, isValid: true },
      { path: ['name'], value: 'Grace', initialValue: 'Ada', isDirty: true, isTouched: false },
      { path: ['tags'], value: ['maths'], isDirty: false },
      { path: ['tags', 0], value: 'maths', children: [] },
    ]);
  });

  test('of a field with no plugin has no flag of a plugin', () => {
    expect(inspect(createField({ name: 'Ada' }).at('name'))).toEqual({
      path: ['name'],
      value: 'Ada',
      initialValue: 'Ada',
      isTransient: false,
      errors: [],
      pending: [],
      children: [],
    });
  });

  test('ends at a cycle', () => {
    const person: { password: string; friend?: unknown } = { password: 'open sesame' };

    person.friend = person;
    expect(JSON.stringify(inspect(createField(person)))).not.toContain('sesame');
  });

  test('needs a field', () => {
    expect(() => inspect({} as never)).toThrow(/inspect/);
  });
});

describe('errors', () => {
  const schema = z.object({ email: z.email('Enter an email address'), terms: z.literal(true, 'Accept the terms') });

  test('are listed before they show, also at a key that the value lacks', async () => {
    const form = createField({ email: '' } as z.input<typeof schema>, [zodPlugin(schema), formPlugin()]);
    const found = [
      { at: 'email', source: 'schema', message: 'Enter an email address', code: 'invalid_format', blocksSubmit: true },
      { at: 'terms', source: 'schema', message: 'Accept the terms', code: 'invalid_value', blocksSubmit: true },
    ];

    expect(problemsOf(inspect(form))).toEqual(found.map(problem => ({ ...problem, isShown: false })));

    await form.submit(() => {});
    expect(problemsOf(inspect(form))).toEqual(found.map(problem => ({ ...problem, isShown: true })));
  });

  test('name their source, and say whether they block a submit', () => {
    const form = createField({ name: '', nick: '', city: '', code: '', note: '' }, [
      formPlugin(),
      rulesPlugin(),
      validationPlugin({ validate: (field, _, { report }) => report(field.at('name'), 'Enter a name') }),
    ]);

    form.at('nick').addRule(() => 'Taken');
    form.at('city').addError('Unknown');
    form.at('note').addRule(() => 'Short', { severity: 'warning' });
    form.at('note').touch();
    form.at('code').setServerErrors([{ message: 'Expired' }]);

    expect(problemsOf(inspect(form)).filter(({ message }) => message !== 'Enter a name')).toMatchObject([
      { at: 'nick', source: 'rule', isShown: false, blocksSubmit: true },
      { at: 'city', source: 'addError', isShown: true, blocksSubmit: true },
      { at: 'code', source: 'server', isShown: true, blocksSubmit: false },
      { at: 'note', source: 'warning', isShown: true, blocksSubmit: false },
    ]);
    expect(inspect(form.at('name')).errors).toMatchObject([{ source: 'validator', message: 'Enter a name' }]);
  });

  test('that a validator would add by hand are listed, and not added', () => {
    const form = createField({ name: '' }, [
      formPlugin(),
      validationPlugin({ validate: field => field.at('name').addError('Enter a name') }),
    ]);

    expect(problemsOf(inspect(form))).toMatchObject([{ at: 'name', source: 'addError', isShown: false }]);
    expect(form.errorCount).toBe(0);
  });

  test('follow the value in a form that has only a schema', () => {
    const form = createField({ name: '' }, doubterPlugin(d.object({ name: d.string().min(1, 'Enter a name') })));

    form.validate();
    expect(problemsOf(inspect(form))).toMatchObject([{ at: 'name', isShown: true, blocksSubmit: true }]);

    form.at('name').setValue('Ada');
    expect(problemsOf(inspect(form))).toMatchObject([{ at: 'name', isShown: true, blocksSubmit: false }]);
  });

  test('follow the value in a form that has only a validator', () => {
    const form = createField(
      '',
      validationPlugin({ validate: (field, _, { report }) => void (field.value || report(field, 'Enter a name')) })
    );

    expect(inspect(form).errors).toMatchObject([{ message: 'Enter a name' }]);
    form.setValue('Ada');
    expect(inspect(form).errors).toEqual([]);
  });

  test('include an isInvalid that a plugin defines', async () => {
    const form = createField('', formPlugin());

    Object.defineProperty(form, 'isInvalid', { get: () => form.value === '' });

    expect(inspect(form).errors).toMatchObject([{ source: 'plugin', blocksSubmit: true }]);
    expect(await form.submit(() => {})).toBe(false);
  });

  test('can be any value', () => {
    const form = createField('', errorsPlugin());

    [404, { code: 'taken' }, Object.create(null)].forEach(error => form.addError(error));
    expect(inspect(form).errors.map(error => error.message)).toEqual(['404', 'taken', 'An error with no message']);
  });

  test('tell of a hidden field that the schema requires, and of a check that throws', () => {
    const form = createField({ vat: '', name: '' }, [
      zodPlugin(z.object({ vat: z.string(), name: z.string() })),
      formPlugin(),
      rulesPlugin(),
      conditionsPlugin(),
    ]);

    form.at('vat').hideWhen(() => true);
    form.at('name').addRule(() => {
      throw new Error('Broken');
    });

    expect(problemsOf(inspect(form))).toMatchObject([
      { at: 'vat', message: expect.stringContaining('Make it optional'), blocksSubmit: true },
      { at: 'name', message: expect.stringContaining('throws'), blocksSubmit: true },
    ]);
  });
});

describe('async checks', () => {
  test('are not started, and are pending until the form has their answers', async () => {
    const calls: string[] = [];
    let release = (): void => {};
    const released = new Promise<void>(resolve => (release = resolve));
    const ask = (name: string) => (calls.push(name), released);

    const schema = z.object({
      email: z.string().refine(async () => ask('schema').then(() => false), 'Taken'),
      nick: z.string(),
      age: z.number().min(18, 'Too young'),
    });
    const form = createField({ email: '', nick: '', age: 1 }, [
      zodPlugin(schema),
      formPlugin(),
      rulesPlugin(),
      validationPlugin({ validateAsync: () => ask('validator') }),
    ]);

    form.at('nick').addRule(async () => ask('rule'));
    form.at('age').addRule(() => ask('debounced'), { debounce: 1 });

    const waiting = [
      { at: '', source: 'validator' },
      { at: 'email', source: 'schema' },
      { at: 'nick', source: 'rule' },
    ];

    expect(pendingOf(inspect(form))).toEqual(waiting.map(check => ({ ...check, isRunning: false })));
    expect(problemsOf(inspect(form))).toMatchObject([{ message: 'Too young' }]);
    await new Promise(resolve => setTimeout(resolve, 5));
    expect(calls).toEqual([]);

    const submitted = form.submit(() => {});

    expect(pendingOf(inspect(form)).slice(0, 3)).toEqual(waiting.map(check => ({ ...check, isRunning: true })));
    release();
    await submitted;

    expect(pendingOf(inspect(form))).toEqual([]);
    expect(problemsOf(inspect(form))).toMatchObject([{ message: 'Taken' }, { message: 'Too young' }]);
  });
});

describe('secrets', () => {
  test('are masked at any depth, and stay whole in the form', () => {
    const form = createField({ users: [{ name: 'Ada', password: 'open sesame' }], pin: 4711, token: '' });
    const snapshot = inspect(form);

    expect(snapshot.value).toEqual({ users: [{ name: 'Ada', password: '••••••' }], pin: '••••••', token: '' });
    expect(JSON.stringify(snapshot)).not.toMatch(/sesame|4711/);
    expect(form.value.users[0]!.password).toBe('open sesame');
  });

  test.each([
    v.object({ password: v.pipe(v.string(), v.regex(/\d/)) }),
    v.pipe(
      v.object({ password: v.string() }),
      v.check(
        () => false,
        issue => `Refused ${JSON.stringify(issue.input)}`
      )
    ),
  ])('are masked in a message that quotes them', schema => {
    const form = createField({ password: 'open sesame' }, [schemaPlugin(schema), formPlugin()]);

    form.validate();
    expect(form.getErrors()[0]!.message).toContain('sesame');
    expect(problemsOf(inspect(form))).toMatchObject([{ message: expect.stringContaining('••••••') }]);
    expect(JSON.stringify(inspect(form))).not.toContain('sesame');
  });
});

test('inspecting changes nothing, and foretells what a submit finds', async () => {
  const schema = z
    .object({
      title: z.string().min(2, 'Too short'),
      note: z.string().min(1, 'Enter a note').optional(),
      guests: z.array(z.object({ name: z.string().min(1, 'Enter a name') })),
    })
    .refine(party => party.guests.length < 3, { message: 'Too many', path: ['guests'] });

  function createParty() {
    const form = createField({ title: 'Tea', note: 'At five', guests: [{ name: 'Ada' }] }, [
      zodPlugin(schema),
      formPlugin(),
      rulesPlugin(),
      conditionsPlugin(),
    ]);
    const events: string[] = [];

    form.at('note').hideWhen(() => form.at('title').value === 'Quiet');
    form.at('note').addRule(note => note === form.at('title').value && 'Repeats the title');
    form.on('*', event => events.push(`${event.type} ${event.targetField.key}`));
    return { form, events };
  }

  const steps: ((form: ReturnType<typeof createParty>['form'], text: string) => unknown)[] = [
    (form, text) => form.at('title').setValue(text),
    (form, text) => form.at('title').setTransientValue(text),
    (form, text) => form.at('note').setValue(text),
    (form, text) => form.at('guests').push({ name: text }),
    (form, text) => form.at('guests').items[0]?.at('name').setValue(text),
    form => form.at('guests').items.length && form.at('guests').remove(0),
    form => form.at('title').touch(),
    form => form.at('title').setError('Refused'),
    form => form.validate(),
    form => form.reset(),
  ];
  const sequences = fc.array(fc.tuple(fc.constantFrom(...steps), fc.constantFrom('', 'Tea', 'Quiet')));

  await fc.assert(
    fc.asyncProperty(sequences, async sequence => {
      const [watched, plain] = [createParty(), createParty()];

      for (const [step, text] of sequence) {
        step(watched.form, text);
        step(plain.form, text);
        inspect(watched.form);
      }
      const before = inspect(watched.form);

      expect(watched.events).toEqual(plain.events);
      expect(watched.form.getErrors()).toEqual(plain.form.getErrors());
      expect(before.isValid).toBe(plain.form.isValid);

      expect(await plain.form.submit(vi.fn())).toBe(before.isValid);

      const blocking = problemsOf(before).filter(problem => problem.blocksSubmit);

      expect(blocking.map(({ at, message }) => `${at} ${message}`).sort()).toEqual(
        plain.form
          .getErrors()
          .map(({ path, message }) => `${path.join('.')} ${message}`)
          .sort()
      );
    }),
    { seed: 19, numRuns: 100 }
  );
});
