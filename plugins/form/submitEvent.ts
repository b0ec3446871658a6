/** What is read of a DOM event, or of React's wrapper around one. */
export interface SubmitTrigger extends Partial<SubmitEvent> {
  nativeEvent?: Partial<SubmitEvent>;
}

/** React passes a submit event up through portals, and so to the forms of the page that a dialog was opened from. */
export function isFromAnotherForm({ type, target, currentTarget }: SubmitTrigger): boolean {
  // The tag, since a control's name can hide any member of a form.
  return type === 'submit' && target !== currentTarget && /HTMLFormElement/.test({}.toString.call(currentTarget));
}

export function submitterOf(event: SubmitTrigger): HTMLElement | null {
  return (
    (event.type === 'click' ? (event.currentTarget as HTMLElement) : (event.nativeEvent ?? event).submitter) ?? null
  );
}
