import type { Field } from 'fieldtree';
import { inspect, mountDevtools } from 'fieldtree/devtools';

/** Shows the panel beside the form, and offers `inspectForm()` in the browser's console. */
export function showDevtools(form: Field): () => void {
  Object.assign(window, { inspectForm: () => inspect(form) });

  return mountDevtools(form, { target: document.getElementById('devtools') });
}
