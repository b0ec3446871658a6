import { type Accessor, untrack } from 'solid-js';
import { callOrGet } from '../../core/calls/index.js';
import {
  type MaybeReply,
  type ReplyForm,
  replyRootOf,
  showFirstReply,
  showReplyErrors,
} from '../../plugins/formData/showReply.js';
import { useEffect } from './compat.js';

/** Shows a server's reply: its values and errors in the first render, and only the errors of a later one. */
export function useReply(form: ReplyForm, reply: MaybeReply | Accessor<MaybeReply>): void {
  const root = replyRootOf(form, 'useReply');
  const current = (): unknown => callOrGet(reply);

  untrack(() => showFirstReply(root, current()));
  useEffect(current, next => showReplyErrors(root, next));
}
