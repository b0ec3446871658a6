// Work is counted by how often the library reads a row's properties.

import { batch } from '@preact/signals-core';
import { createField } from 'fieldtree';
import { formPlugin, historyPlugin, persistDraft } from 'fieldtree/plugins';
import { expect, test } from 'vitest';

type Job = (lines: any, line: (id?: number, name?: string) => object, size: number) => void;

function readsOf(job: Job, size: number): number {
  let reads = 0;

  const line = (id?: number, product = `Tea ${id}`) =>
    new Proxy({ id, product }, { get: (target, key) => (reads++, Reflect.get(target, key)) });

  const form = createField({ lines: Array.from({ length: size }, (_, id) => line(id)) }, [
    formPlugin({ rowKey: row => row.id }),
    historyPlugin(),
  ]);
  const draft = persistDraft(form, { key: 'order', storage: { getItem: () => null, setItem() {}, removeItem() {} } });

  reads = 0;
  job(form.at('lines'), line, size);
  draft.stop();
  return reads;
}

const forEachRow =
  (act: (lines: any, index: number, line: Parameters<Job>[1], size: number) => void): Job =>
  (lines, line, size) => {
    for (let index = 0; index < size; index++) {
      act(lines, index, line, size);
    }
  };

const inBatch =
  (job: Job): Job =>
  (...args) =>
    batch(() => job(...args));

const repeated: Record<string, Job> = {
  push: forEachRow((lines, index, line, size) => lines.push(line(size + index))),
  remove: forEachRow((lines, index, _, size) => lines.remove(size - 1 - index)),
  swap: forEachRow((lines, index) => lines.swap(0, index)),
  setValue: forEachRow((lines, index, line) => lines.at(index).setValue(line(index, 'Jam'))),
};

const jobs: Record<string, Job> = {
  ...repeated,
  ...Object.fromEntries(Object.entries(repeated).map(([name, job]) => [`${name} in a batch`, inBatch(job)])),
  'rebase of each row in a batch': inBatch(
    forEachRow((lines, index, line) => lines.at(index).rebase(line(index, 'Jam')))
  ),
  'setInitialValue of each row in a batch': inBatch(
    forEachRow((lines, index, line) => lines.at(index).setInitialValue(line(index, 'Jam')))
  ),
  'sorting through setValue': lines => lines.setValue(lines.value.toReversed()),
  'rebase when both sides have added rows'(lines, line, size) {
    const indexes = [...Array(size).keys()];

    lines.push(...indexes.map(index => line(undefined, `Jam ${index}`)));
    lines.rebase([...lines.initialValue, ...indexes.map(index => line(size + index))]);
  },
};

test.each(Object.keys(jobs))('%s costs in step with the number of rows', name => {
  const small = readsOf(jobs[name], 20);

  expect(small).toBeGreaterThan(0);
  expect(readsOf(jobs[name], 200)).toBeLessThan(12 * small);
});
