// What is weighed in Node. The value and the schema are the user's, so they exist before the first reading.

import assert from 'node:assert/strict';
import { namesOf, valuesOf } from '../data.js';
import { formSchema } from '../schemas.js';
import * as works from './works.js';

// Small forms are built several times over, so that the heap's own noise is lost among their fields.
const MIN_FIELDS = 20_000;

async function usedHeap() {
  // What a WeakRef points to survives until the current task ends.
  await new Promise(setImmediate);
  globalThis.gc();
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

export async function bytesPerField(contender, { width, isChecked }) {
  const names = namesOf(width);
  const values = valuesOf(names);
  const schema = isChecked && formSchema(names);
  let heard = 0;

  function open() {
    if (!isChecked) {
      return contender.watchedForm(values, () => heard++);
    }
    const form = contender.checkedForm(values, schema, { onError: () => heard++ });

    form.validate();
    return form;
  }

  // The first form also pays for compiling the library.
  const forms = [open()];
  const count = Math.ceil(MIN_FIELDS / width);
  const before = await usedHeap();

  while (forms.length <= count) {
    forms.push(open());
  }
  const after = await usedHeap();

  heard = 0;
  forms.forEach(form => form.write(width - 1, ''));
  assert.equal(heard, forms.length);

  return (after - before) / count / width;
}

export async function heapGrowth(contender, { work, writes, ...options }) {
  const { step, verify } = works[work](contender, options);
  let done = 0;

  function run(steps) {
    for (const end = done + steps; done < end; done++) {
      step(done);
    }
    verify(done);
  }

  // By now every field has been written to, and has made whatever it makes on first use.
  run(options.width * 60);
  const before = await usedHeap();

  run(writes);
  const after = await usedHeap();

  // This keeps the form alive through the second reading.
  run(1);
  return after - before;
}
