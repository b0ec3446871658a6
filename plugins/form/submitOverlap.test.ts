import fc from 'fast-check';
import { createField } from 'fieldtree';
import { formPlugin, rulesPlugin } from 'fieldtree/plugins';
import { expect, test, vi } from 'vitest';
import { flush, remote } from '../../testing/deferred.ts';
import { watch } from '../../testing/watch.ts';

const QUEUE = { queue: true };

async function startSubmit() {
  const form = createField({ title: 'a' }, [formPlugin(), rulesPlugin()]);
  const save = remote();
  const first = form.submit(save);

  await flush();
  return { form, save, first };
}

test.each(['setValue', 'setTransientValue'])('a call that joins after %s was not sent, and says so', async method => {
  const { form, save, first } = await startSubmit();

  form.at('title')[method]('ab');
  const second = form.submit(save);
  save.calls[0].resolve();

  expect([await first, await second, save.calls.length]).toEqual([true, false, 1]);
});

test('a call that joins answers for the value at that call', async () => {
  const { form, save } = await startSubmit();

  form.at('title').setValue('ab');
  form.at('title').setValue('a');
  const second = form.submit(save);
  form.at('title').setValue('abc');
  save.calls[0].resolve();

  expect(await second).toBe(true);
});

test('a call that joins while the form validates is sent with its edit', async () => {
  const form = createField({ title: 'a' }, formPlugin());
  const save = vi.fn();

  void form.submit(save);
  form.at('title').setValue('ab');

  expect(await form.submit(save)).toBe(true);
  expect(save.mock.calls.map(([output]) => output)).toEqual([{ title: 'ab' }]);
});

test('of the queued calls the last runs, with the latest value, and all get its result', async () => {
  const { form, save, first } = await startSubmit();
  const states = watch(() => form.isSubmitting);
  const [skipped, last] = [vi.fn(), vi.fn(() => form.setServerErrors([{ message: 'Too long' }]))];

  const results = [first, form.submit(skipped, QUEUE), form.handleSubmit(last, QUEUE)()];
  form.at('title').setValue('abc');
  await flush();
  expect(last).not.toHaveBeenCalled();
  save.calls[0].resolve();

  expect(await Promise.all(results)).toEqual([true, false, false]);
  expect(last).toHaveBeenCalledExactlyOnceWith({ title: 'abc' }, form);
  expect([skipped.mock.calls.length, form.submitCount, states]).toEqual([0, 2, [true, false]]);
});

test('a queued call runs after a handler that throws', async () => {
  const { form, save, first } = await startSubmit();

  const second = form.submit(() => {}, QUEUE);
  save.calls[0].reject(new Error('Offline'));

  await expect(first).rejects.toThrow('Offline');
  expect(await second).toBe(true);
});

test('a reset calls off the queued calls', async () => {
  const { form, save } = await startSubmit();

  const second = form.submit(save, QUEUE);
  form.reset();
  expect(await second).toBe(false);

  save.calls[0].resolve();
  await flush();
  expect([save.calls.length, form.isSubmitting]).toEqual([1, false]);
});

test('however calls overlap, one handler runs at a time and true means that the value was sent', async () => {
  const step = fc.constantFrom('type', 'typeTransient', 'submit', 'queue', 'wait', 'answer', 'refuse');

  const property = fc.asyncProperty(fc.array(step, { maxLength: 25 }), async steps => {
    const form = createField({ count: 0 }, formPlugin());
    const count = form.at('count');
    const accepted: number[] = [];
    const running: ((isAccepted: boolean) => void)[] = [];
    const checks: Promise<void>[] = [];

    async function save(output) {
      expect(running).toEqual([]);

      if (await new Promise(resolve => running.push(resolve))) {
        accepted.push(output.count);
      } else {
        form.setServerErrors([{ message: 'Try again' }]);
      }
    }

    async function submit(queue: boolean) {
      const [typed, isJoining] = [count.value, form.isSubmitting && !queue];

      if (await form.submit(save, { queue })) {
        expect(accepted.some(sent => (isJoining ? sent === typed : sent >= typed))).toBe(true);
      }
    }

    for (const name of [...steps, 'wait', 'answer', 'answer']) {
      if (name.startsWith('type')) {
        count[name === 'type' ? 'setValue' : 'setTransientValue'](count.value + 1);
      } else if (name === 'submit' || name === 'queue') {
        checks.push(submit(name === 'queue'));
      } else {
        running.splice(0, name === 'wait' ? 0 : 1).forEach(answer => answer(name === 'answer'));
        await flush();
      }
    }
    await Promise.all(checks);
    expect(form.isSubmitting).toBe(false);
  });
  await fc.assert(property, { seed: 20271, numRuns: 200 });
});
