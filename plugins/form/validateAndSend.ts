import { action } from '@preact/signals-core';
import { type FieldNode, readValue, subtreeOf, write } from '../../core/tree/index.js';
import { isValid, runAsync, runCount } from '../../core/validation/index.js';
import { touched } from './touched.js';

const MAX_ATTEMPTS = 1000;

const prepare = action((root: FieldNode) => {
  // Children first, so that each value is part of the one that its parent hands on.
  for (const node of subtreeOf(root).reverse()) {
    if (node.isTransient) {
      write(node, readValue(node), false, 'submit');
    }
  }
  touched.addBranch(root);
});

/** Validates the whole form until its value has settled. If that is valid, `send` gets its output and the value. */
export async function validateAndSend(
  root: FieldNode,
  isCurrent: () => boolean,
  send: (output: unknown, value: unknown) => Promise<boolean>
): Promise<boolean> {
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    prepare(root);

    const value = readValue(root);
    const run = await runAsync(root);

    if (run.outcome === 'failed') {
      throw run.error;
    }
    if (run.outcome === 'cancelled' || !isCurrent()) {
      return false;
    }
    // Nothing is awaited between this test and the handler, so the handler sees the value that was validated.
    if (run.outcome === 'finished' && Object.is(value, readValue(root)) && !runCount.has(root)) {
      const { output } = run.tasks.find(task => task.parsed)?.parsed ?? { output: value };
      return isValid(root) && send(output, value);
    }
  }
  throw new Error('submit(): the value never settles, as something changes it each time that it is validated');
}
