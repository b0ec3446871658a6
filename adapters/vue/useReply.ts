import { type MaybeRefOrGetter, toValue, watch } from 'vue';
import {
  type MaybeReply,
  type ReplyForm,
  replyRootOf,
  showFirstReply,
  showReplyErrors,
} from '../../plugins/formData/showReply.js';
import { isServerRender } from './observer.js';

/** Shows a server's reply: its values and errors in the first render, and only the errors of a later one. */
export function useReply(form: ReplyForm, reply: MaybeRefOrGetter<MaybeReply>): void {
  const root = replyRootOf(form, 'useReply');
  const current = (): unknown => toValue(reply);

  showFirstReply(root, current());

  // At once, so that a reply that a submit handler stores fails that submit.
  if (!isServerRender()) {
    watch(current, next => showReplyErrors(root, next), { flush: 'sync', immediate: true });
  }
}
