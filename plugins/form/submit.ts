import { action, batch, signal } from '@preact/signals-core';
import { expectFunction } from '../../core/calls/index.js';
import { defineHideableProperties, defineMembers } from '../../core/plugin/index.js';
import { childNodesOf, type FieldNode, type Form, type Hook, hook, readValue } from '../../core/tree/index.js';
import { deepEqual, isEqual } from '../../core/values/index.js';
import { lastSent, noteSent, type Sent } from '../reset/lastSent.js';
import { beforeReset } from '../reset/resetPlugin.js';
import { focusFirstInvalid } from './focus.js';
import { isAcceptedByServer, setServerErrors } from './serverErrors.js';
import { isFromAnotherForm, submitterOf, type SubmitTrigger } from './submitEvent.js';
import { validateAndSend } from './validateAndSend.js';

/** The options of `submit` and `handleSubmit`. */
export interface SubmitOptions {
  /** Waits for the submit in progress, and then sends the latest value. It never moves the focus, so it suits autosave. */
  queue?: boolean | undefined;
}

type Handler = (output: unknown, form: unknown) => unknown;

interface SubmitCall {
  handler: Handler;
  submitter: HTMLElement | null;
  movesFocus: boolean;
}

interface Submission extends SubmitCall {
  /** Known before any of the work, since subscribers may call submit again. */
  result: Promise<boolean>;
  settle(result: Promise<boolean> | boolean): void;
  sentValue?: unknown;
}

/** A submit succeeded, and no reset has disowned it. */
export const onSubmitted: Hook<Sent> = hook();

export function submitFeature(form: Form): void {
  const { root } = form;
  const submitCount = signal(0);
  const isSubmitted = signal(false);
  const isSubmitting = signal(false);
  const submitter = signal<HTMLElement | null>(null);

  /** The submit in progress. A reset disowns it, and it then leaves the form's state alone. */
  let current: Submission | undefined;
  let queued: Submission | undefined;

  function submit(call: SubmitCall): Promise<boolean> {
    if (!current) {
      return start(createSubmission(call));
    }
    if (call.movesFocus) {
      return join(current, call);
    }
    queued = queued ? Object.assign(queued, call) : createSubmission(call);
    return queued.result;
  }

  async function join(running: Submission, call: SubmitCall): Promise<boolean> {
    const value = valueWithTransients(root);
    const isSameButton = !call.submitter || call.submitter === running.submitter;

    running.movesFocus = true;
    return (await running.result) && isSameButton && deepEqual(value, running.sentValue);
  }

  function start(submission: Submission): Promise<boolean> {
    current = submission;
    submission.settle(perform(submission));
    return submission.result;
  }

  async function perform(submission: Submission): Promise<boolean> {
    const isCurrent = (): boolean => current === submission;
    let isAccepted = false;

    try {
      begin(submission);
      isAccepted = await validateAndSend(root, isCurrent, (output, value) => send(submission, output, value));
    } finally {
      if (isCurrent()) {
        end(isAccepted);
      }
    }
    // A turn later, when a framework has enabled the inputs that it disables during a submit.
    await undefined;

    if (!isAccepted && submission.movesFocus) {
      focusFirstInvalid(root);
    }
    return isAccepted;
  }

  const begin = action((submission: Submission) => {
    isSubmitting.value = true;
    submitter.value = submission.submitter;
    submitCount.value++;
    setServerErrors(root, []);
  });

  async function send(submission: Submission, output: unknown, value: unknown): Promise<boolean> {
    const { handler } = submission;
    const sent = noteSent(root);

    submission.sentValue = value;

    let isAccepted = false;

    try {
      isAccepted = await isAcceptedByServer(root, value, () => handler(output, root.field));
    } finally {
      sent.hasFailed = !isAccepted;
    }

    if (isAccepted && current === submission) {
      action(onSubmitted.emit)(form, sent);
    }
    return isAccepted;
  }

  // One batch, so that the form is never seen to rest between two submits.
  function end(isAccepted: boolean): void {
    const next = queued;

    current = queued = undefined;

    batch(() => {
      isSubmitted.value = isAccepted;

      if (next) {
        void start(next);
      } else {
        isSubmitting.value = false;
        submitter.value = null;
      }
    });
  }

  beforeReset.listen(form, node => {
    if (node === root) {
      lastSent.set(form, undefined);
      queued?.settle(false);
      queued = undefined;
      end(false);
      submitCount.value = 0;
    }
  });

  function listenerOf(
    name: string,
    handler: Handler,
    options?: SubmitOptions
  ): (event?: SubmitTrigger) => Promise<boolean> {
    expectFunction(handler, name);

    return event => {
      if (event && isFromAnotherForm(event)) {
        return Promise.resolve(false);
      }
      event?.preventDefault?.();
      return submit({ handler, submitter: event ? submitterOf(event) : null, movesFocus: !options?.queue });
    };
  }

  defineHideableProperties(form.members, { submitter: () => submitter.value });
  defineMembers(
    form.members,
    {
      isSubmitting: () => isSubmitting.value,
      isSubmitted: () => isSubmitted.value,
      submitCount: () => submitCount.value,
    },
    {
      submit: (_, handler, options) => listenerOf('submit', handler, options)(),
      handleSubmit: (_, handler, options) => listenerOf('handleSubmit', handler, options),
    }
  );
}

function createSubmission(call: SubmitCall): Submission {
  const submission = call as Submission;

  submission.result = new Promise(resolve => (submission.settle = resolve));
  return submission;
}

/** The value that the field would have if all transient values under it were propagated. */
function valueWithTransients(node: FieldNode): unknown {
  const { accessor } = node.form;

  return childNodesOf(node).reduce((value, child) => {
    const own = valueWithTransients(child);
    return isEqual(own, accessor.get(value, child.key)) ? value : accessor.set(value, child.key, own);
  }, readValue(node));
}
