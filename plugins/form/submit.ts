import { action, batch, signal } from '@preact/signals-core';
import { expectFunction } from '../../core/calls/index.js';
import { defineMembers } from '../../core/plugin/index.js';
import { type FieldNode, type Form, type Hook, hook } from '../../core/tree/index.js';
import { beforeReset } from '../reset/resetPlugin.js';
import { focusFirstInvalid } from './focus.js';
import { onServerErrors, setServerErrors } from './serverErrors.js';
import { validateAndSend } from './validateAndSend.js';

type Handler = (output: unknown, form: unknown) => unknown;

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
      isAccepted = await validateAndSend(root, isCurrent, (output, value) =>
        send(root, () => handler(output, root.field), value)
      );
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
