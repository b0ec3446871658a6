// What was typed into server-rendered HTML. Hydration overwrites some of it, so it is saved before the first render.

import type { Control } from '../../plugins/controls/content.js';
import { takeEarlyInput } from '../../plugins/controls/earlyInput.js';

const saved = new WeakMap<Element, Pick<Control, 'value' | 'checked'>>();

/** Returns the control if it was edited. Unless the page is hydrating, no element has the id before its first render. */
export function saveEarlyInput(id: string): Control | undefined {
  const control = globalThis.document?.getElementById(id) as Control | null | undefined;

  if (control && takeEarlyInput(control)) {
    saved.set(control, { value: control.value, checked: control.checked });
    return control;
  }
}

/** Returns whether the control had been edited. */
export function restoreEarlyInput(control: Control): boolean {
  const early = saved.get(control);

  if (early && early.value !== control.value) {
    control.value = early.value;
  }
  if (early && early.checked !== control.checked) {
    control.checked = early.checked;
  }
  return saved.delete(control);
}
