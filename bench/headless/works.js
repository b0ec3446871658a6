// What is timed in Node, written once for all contenders. A contender's module builds the form:
//
//   watchedForm(values, onValue)           a listener on each field's value
//   checkedForm(values, schema, options)   a listener on each field's error, and the schema checked on change
//
// A work returns `{ step, verify }`, and may add `prepare`, which runs untimed before each step, and `share`, the
// number of fields among which a step's time is divided. `verify` gets the number of steps so far.

import assert from 'node:assert/strict';
import { INITIAL_TEXT, KEYSTROKES, MESSAGE, messageFor, namesOf, valuesOf } from '../data.js';
import { formSchema } from '../schemas.js';

// A prime, so that successive steps visit every field and are never neighbours in memory.
const STRIDE = 7919;

const TEXTS = ['Grace', 'Edsger'];

function watch(contender, values) {
  const heard = { count: 0, value: undefined };

  const form = contender.watchedForm(values, value => {
    heard.count++;
    heard.value = value;
  });
  heard.count = 0;
  return { form, heard };
}

export function write(contender, { width, visited = width, root }) {
  const names = namesOf(width);
  const { form, heard } = watch(contender, valuesOf(names));
  const indexAt = step => ((step * STRIDE) % visited) * (width / visited);
  const textAt = step => TEXTS[Math.floor(step / visited) % 2];

  let rootEvents = 0;
  let rootValue;

  if (root === 'listen') {
    form.listenToRoot(() => rootEvents++);
  }
  return {
    step(step) {
      form.write(indexAt(step), textAt(step));

      if (root === 'read') {
        rootValue = form.read();
      }
    },
    verify(steps) {
      assert.deepEqual(heard, { count: steps, value: textAt(steps - 1) });
      assert.equal((rootValue ?? form.read())[names[indexAt(steps - 1)]], textAt(steps - 1));
      // One event is the field's, and one the root's.
      assert.equal(rootEvents, root === 'listen' ? steps * 2 : 0);
    },
  };
}

export function replace(contender, { width, isPerField }) {
  const names = namesOf(width);
  const { form, heard } = watch(contender, valuesOf(names));
  const wholes = TEXTS.map(text => valuesOf(names, text));

  return {
    share: isPerField ? width : 1,
    step: step => form.replace(wholes[step % 2]),
    verify: steps => assert.deepEqual(heard, { count: steps * width, value: TEXTS[(steps - 1) % 2] }),
  };
}

export function build(contender, { width }) {
  const values = valuesOf(namesOf(width));
  let built;

  return {
    share: width,
    step: () => (built = watch(contender, values)),
    verify() {
      built.form.write(width - 1, TEXTS[0]);
      assert.deepEqual(built.heard, { count: 1, value: TEXTS[0] });
    },
  };
}

export function keystroke(contender, { width, isRefined, isStandard, watched = [] }) {
  const names = namesOf(width);
  const messages = names.map(() => '');
  const seen = { errors: 0, refinements: 0, root: {} };
  const indexAt = step => (Math.floor(step / KEYSTROKES.length) * STRIDE) % width;
  const textAt = step => KEYSTROKES[step % KEYSTROKES.length];

  const hasContact = values => (seen.refinements++, !!(values.field0 || values.field1));
  const schema = isRefined ? formSchema(names).refine(hasContact, 'Give one way to reach you') : formSchema(names);

  const form = contender.checkedForm(valuesOf(names), schema, {
    isStandard,
    onError(index, message) {
      seen.errors += message && !messages[index] ? 1 : 0;
      messages[index] = message;
    },
  });

  // As after a submit: every field has been validated, so each is one that an edit may have to check again.
  form.validate();

  if (watched.length) {
    form.watchRoot(watched, seen.root);
  }
  return {
    step: step => form.write(indexAt(step), textAt(step)),
    verify(steps) {
      const text = textAt(steps - 1);

      assert.equal(messages[indexAt(steps - 1)], messageFor(text));
      assert.equal(seen.errors, Math.ceil(steps / KEYSTROKES.length));
      assert.ok(!isRefined || seen.refinements >= steps, 'The refinement must run for each keystroke');

      const errorCount = messageFor(text) ? 1 : 0;
      const expected = { isDirty: text !== INITIAL_TEXT, isTouched: true, isValid: !errorCount, errorCount };

      watched.forEach(name => assert.equal(seen.root[name], expected[name], name));
    },
  };
}

export async function validate(contender, { width, isRepeated, isPerField }) {
  const names = namesOf(width);
  const schema = formSchema(names);
  let messages;
  let form;
  let isValid;

  function open() {
    messages = names.map(() => '');
    form = contender.checkedForm(valuesOf(names, ''), schema, {
      onError: (index, message) => (messages[index] = message),
    });
  }

  if (isRepeated) {
    open();
    await form.validate();
  }
  return {
    share: isPerField ? width : 1,
    prepare: () => isRepeated || open(),
    step: async () => (isValid = await form.validate()),
    verify() {
      assert.equal(isValid, false);
      assert.equal(messages.filter(message => message === MESSAGE).length, width);
    },
  };
}
