import * as React from 'react';
import { expectFunction } from '../../core/calls/index.js';
import { isFromAnotherForm, submitterOf, type SubmitTrigger } from '../../plugins/form/submitEvent.js';
import { addOtherEntries, readOtherEntries } from '../../plugins/formData/otherEntries.js';
import { isReply, type MaybeReply, type ReplyForm, replyRootOf } from '../../plugins/formData/showReply.js';
import { toFormData } from '../../plugins/formData/toFormData.js';
import { useReply } from './useReply.js';

/** The props of a `<form>`, from `useFormAction`. */
export interface FormActionProps {
  /** Left out on React 18, which cannot post to a function. Its types take only text here. */
  readonly action?: any;
  readonly method?: 'post';
  readonly noValidate: true;
  readonly onSubmit: (event: { preventDefault(): void }) => void;
}

type Action = (previous: any, data: FormData) => unknown;

/**
 * Returns the props of a `<form>` that posts to an action. With JavaScript that is a `submit`, so invalid values never
 * leave. Call it before the hooks that read the form.
 *
 * @param action Gets its last result and the data, as from `useActionState`. It returns a reply to refuse them.
 */
export function useFormAction(form: ReplyForm, action: Action): FormActionProps {
  const root = replyRootOf(form, 'useFormAction');

  expectFunction(action, 'useFormAction');

  // A named import of what React 18 lacks would fail there for everyone.
  const { useActionState } = React as Partial<typeof React>;
  const [posted, postAction] = useActionState?.<unknown, FormData>(action, undefined) ?? [];
  const [, startTransition] = React.useTransition();
  const previous = React.useRef(posted);

  useReply(form, posted as MaybeReply);

  async function submit(event: SubmitTrigger & { preventDefault(): void }): Promise<void> {
    const others = readOtherEntries(root, event.currentTarget as HTMLFormElement, submitterOf(event));
    let redirect: unknown;

    await form.handleSubmit(async () => {
      try {
        previous.current = await action(previous.current, addOtherEntries(toFormData(form), others));
      } catch (error) {
        if (!isRedirect(error)) {
          throw error;
        }
        redirect = error;
        return;
      }
      if (isReply(previous.current)) {
        form.setServerErrors(previous.current.errors);
      }
    })(event);

    if (redirect) {
      throw redirect;
    }
  }

  function onSubmit(event: SubmitTrigger & { preventDefault(): void }): void {
    // A button with an action of its own, such as Delete, is React's to run.
    if (isFromAnotherForm(event) || submitterOf(event)?.hasAttribute('formaction')) {
      return;
    }
    // As a transition it shows in `useFormStatus`, and what it throws reaches an error boundary.
    startTransition(() => submit(event));
  }

  return { ...(postAction ? { action: postAction } : { method: 'post' }), noValidate: true, onSubmit };
}

/** Next.js rejects the call of an action that redirects. That submit has succeeded, and must clear its draft. */
function isRedirect(error: unknown): boolean {
  return /^NEXT_REDIRECT;/.test((error as { digest?: string } | null | undefined)?.digest ?? '');
}
