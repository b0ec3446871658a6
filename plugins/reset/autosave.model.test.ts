// One person edits an order that saves itself. The server gives new rows their ids, and trims texts.

import fc from 'fast-check';
import { createField } from 'fieldtree';
import { formPlugin, historyPlugin } from 'fieldtree/plugins';
import { expect, test } from 'vitest';

const numRuns = Number(process.env.MODEL_RUNS ?? 300);
const seed = Number(process.env.MODEL_SEED ?? 2026);

const settle = () => new Promise(setImmediate);

/** What the person sees. */
const textsOf = ({ note, lines }) => [note, ...lines.map(line => line.product)].map(text => text.trim());

function openOrder() {
  let stored = { note: 'Old', lines: ['Tea', 'Jam'].map((product, id) => ({ id, product })) };
  let count = 1;
  let request: { store(): void; answer(): void; fail(): void } | undefined;

  const form: any = createField(structuredClone(stored), [
    formPlugin({ rowKey: (line: any) => line.id }),
    historyPlugin({ mergeWithin: 0 }),
  ]);
  const lines = form.at('lines');
  const text = (pick: number) => `text${++count}${pick % 3 ? '' : ' '}`;

  function rebase() {
    const shown = textsOf(form.value);

    form.rebase(structuredClone(stored));
    expect(textsOf(form.value)).toEqual(shown);
  }

  async function send({ note, lines }) {
    const saved = {
      note: note.trim(),
      lines: lines.map(line => ({ id: line.id ?? ++count, product: line.product.trim() })),
    };
    const isAnswered = await new Promise(resolve => {
      request = { store: () => (stored = saved), answer: () => resolve(true), fail: () => resolve(stored === saved) };
    });

    request = undefined;

    if (isAnswered) {
      stored = saved;
      rebase();
    } else {
      form.setServerErrors([{ message: 'Try again' }]);
    }
  }

  const submits: Promise<unknown>[] = [];
  const failures: unknown[] = [];
  const onRow = (act: (index: number, pick: number) => void) => (a: number, b: number) =>
    lines.value.length && act(a % lines.value.length, b);

  const steps = {
    note: (a: number) => form.at('note').setValue(text(a)),
    push: (a: number) => lines.push({ product: a % 4 ? text(a) : '' }),
    type: onRow((index, pick) => lines.at(index).at('product').setValue(text(pick))),
    remove: onRow(index => lines.remove(index)),
    move: onRow((index, pick) => lines.move(index, pick % lines.value.length)),
    undo: () => form.undo(),
    save: () => void submits.push(form.submit(send, { queue: true }).catch(error => failures.push(error))),
    store: () => request?.store(),
    answer: () => request?.answer(),
    fail: () => request?.fail(),
    refetch: rebase,
  };

  async function finish() {
    steps.save();

    while (form.isSubmitting) {
      await settle();
      steps.answer();
    }
    await Promise.all(submits);
    expect(failures).toEqual([]);
    expect(textsOf(stored)).toEqual(textsOf(form.value));
    expect(lines.value.map(line => line.id)).toEqual(stored.lines.map(line => line.id));
  }
  return { steps, finish };
}

const anyStep = fc.tuple(
  fc.constantFrom(...Object.keys(openOrder().steps), 'push', 'save', 'save', 'answer'),
  fc.nat(11),
  fc.nat(11)
);

test(
  'no answer changes what the person sees, and the server ends with just that',
  () =>
    fc.assert(
      fc.asyncProperty(fc.array(anyStep, { maxLength: 20, size: 'max' }), async sequence => {
        const { steps, finish } = openOrder();

        for (const [name, a, b] of sequence) {
          steps[name](a, b);
          await settle();
        }
        await finish();
      }),
      { numRuns, seed }
    ),
  numRuns * 200
);
