import { action } from '@preact/signals-core';
import { expectArgument } from '../../core/calls/index.js';
import { type FieldNode, formSlot, nodeOf, readValue } from '../../core/tree/index.js';
import type { BareField } from '../../core/types/index.js';
import type { FormMembers } from '../form/types.js';
import type { Reply } from './reply.js';
import { valueOfReply } from './valueOfReply.js';

/** The root field of a form that has `formPlugin`. */
export type ReplyForm = BareField & Pick<FormMembers, 'setServerErrors' | 'handleSubmit'>;

/** What an action answers: a reply, or nothing if all went well. */
export type MaybeReply = Reply | null | undefined | void;

/** Kept with the form, so that a component that mounts again does not bring an old reply back over newer edits. */
const shown = formSlot<{ reply: unknown }>(() => ({ reply: undefined }));

export function replyRootOf(form: ReplyForm, call: string): FieldNode {
  const root = nodeOf(form, call);
  const isForm = root === root.form.root && 'setServerErrors' in root.field;

  expectArgument(isForm, call, 'the root field of a form that has formPlugin', form);
  return root;
}

export function isReply(answer: unknown): answer is Reply {
  return Array.isArray((answer as Reply | null | undefined)?.errors);
}

/** Shows the values and errors of the reply that a page was rendered with. Only a form's first call counts. */
export const showFirstReply: (root: FieldNode, reply: unknown) => void = /* @__PURE__ */ action(
  (root: FieldNode, reply: unknown) => {
    if (shown.find(root.form)) {
      return;
    }
    if (isReply(reply)) {
      root.field.setValue(valueOfReply(reply, readValue(root)));
    }
    showReplyErrors(root, reply);
  }
);

/** Shows the errors of a reply that the form has not seen. Its values are older than those in the form. */
export function showReplyErrors(root: FieldNode, reply: unknown): void {
  const last = shown(root.form);
  const isNews = last.reply !== reply && (isReply(reply) || isReply(last.reply));

  last.reply = reply;

  if (isNews) {
    (root.field as unknown as ReplyForm).setServerErrors(isReply(reply) ? reply.errors : []);
  }
}
