import {
  type MaybeReply,
  type ReplyForm,
  replyRootOf,
  showFirstReply,
  showReplyErrors,
} from '../../plugins/formData/showReply.js';
import { useEarlyEffect } from './useEarlyEffect.js';

/**
 * Shows a server's reply: its values and errors in the first render, and only the errors of a later one. Call it
 * before the hooks that read the form.
 */
export function useReply(form: ReplyForm, reply: MaybeReply): void {
  const root = replyRootOf(form, 'useReply');

  // A server runs no effects. This writes once, before anything has subscribed.
  showFirstReply(root, reply);
  useEarlyEffect(() => showReplyErrors(root, reply), [root, reply]);
}
