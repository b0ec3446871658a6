import { action, batch, signal } from '@preact/signals-core';
import { expectFunction } from '../../core/calls/index.js';
import { defineMembers } from '../../core/plugin/index.js';
import { type FieldNode, type Form, type Hook, hook, readValue, subtreeOf, write } from '../../core/tree/index.js';
import { isValid, runAsync, runCount } from '../../core/validation/index.js';
import { beforeReset } from '../reset/resetPlugin.js';
import { focusFirstInvalid } from './focus.js';
import { onServerErrors, setServerErrors } from './serverErrors.js';
import { touched } from './touched.js';

type Handler = (output: unknown, form: unknown) => unknown;

const MAX_ATTEMPTS = 1000;

/** A submit succeeded. `value` is the root's value that was validated, which edits may have outrun since. */
export const onSubmitted: Hook<{ value: unknown }> = hook();

export function submitFeature(form: Form): void {
  const { root } = form;
  const submitCount = signal(0);
  const isSubmitted = signal(false);
  const isSubmitting = signal(false);

  /** The submit in progress. A reset disowns it, and it then leaves the form's state alone. */
  let current: Promise<boolean> | undefined;

  function submit(handler: Handler): Promise<boolean> {
    expectFunction(handler, 'submit');

    if (current) {
      return current;
    }
    // Known before any of the work, since subscribers may call submit again.
    let start!: (result: Promise<boolean>) => void;
    const own = (current = new Promise<boolean>(resolve => (start = resolve)));

    start(perform(handler, () => current === own));
    return own;
  }

  async function perform(handler: Handler, isCurrent: () => boolean): Promise<boolean> {
    let isAccepted = false;

    try {
      begin();
      isAccepted = await validateAndSend(root, handler, isCurrent);
    } finally {
      if (isCurrent()) {
        end(isAccepted);
      }
    }
    // A turn later, when a framework has enabled the inputs that it disables during a submit.
    await undefined;

    if (!isAccepted) {
      focusFirstInvalid(root);
    }
    return isAccepted;
  }

  const begin = action(() => {
    isSubmitting.value = true;
    submitCount.value++;
    setServerErrors(root, []);
  });

  function end(isAccepted: boolean): void {
    current = undefined;

    batch(() => {
      isSubmitting.value = false;
      isSubmitted.value = isAccepted;
    });
  }

  beforeReset.listen(form, node => {
    if (node === root) {
      end(false);
      submitCount.value = 0;
    }
  });

  defineMembers(
    form.members,
    {
      isSubmitting: () => isSubmitting.value,
      isSubmitted: () => isSubmitted.value,
      submitCount: () => submitCount.value,
    },
    {
      submit: (_, handler) => submit(handler),

      handleSubmit(_, handler) {
        expectFunction(handler, 'handleSubmit');

        return (event?: Partial<Event>) => {
          event?.preventDefault?.();
          return submit(handler);
        };
      },
    }
  );
}

const prepare = action((root: FieldNode) => {
  // Children first, so that each value is part of the one that its parent hands on.
  for (const node of subtreeOf(root).reverse()) {
    if (node.isTransient) {
      write(node, readValue(node), false, 'submit');
    }
  }
  touched.addBranch(root);
});

async function validateAndSend(root: FieldNode, handler: Handler, isCurrent: () => boolean): Promise<boolean> {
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
      return isValid(root) && send(root, () => handler(output, root.field), value);
    }
  }
  throw new Error('submit(): the value never settles, as something changes it each time that it is validated');
}

async function send(root: FieldNode, call: () => unknown, value: unknown): Promise<boolean> {
  let serverErrorCount = 0;
  const stopListening = onServerErrors.listen(root.form, count => (serverErrorCount += count));

  try {
    await call();
  } finally {
    stopListening();
  }
  if (!serverErrorCount) {
    action(onSubmitted.emit)(root.form, { value });
  }
  return !serverErrorCount;
}
