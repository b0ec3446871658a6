// All of the page but the controls. It needs no framework, so every kit shares it.

import { createField, type Field } from 'fieldtree';
import type { ConditionsPlugin, FormPlugin } from 'fieldtree/plugins';

/** Connects the page's buttons to a form, and returns the element that its controls go into. */
export function connectPage<Value>(form: Field<Value, FormPlugin & ConditionsPlugin>, saved: NoInfer<Value>): Element {
  const status = document.querySelector('.actions [role=status]')!;
  const showValue = () => (document.querySelector('pre')!.textContent = JSON.stringify(form.value, null, 2));

  form.disableWhen(followCheckbox('#disabled'));
  form.readonlyWhen(followCheckbox('#readonly'));

  document.querySelector('#load')!.addEventListener('click', () => form.setValue(saved));
  document.querySelector('form')!.onsubmit = form.handleSubmit(() => (status.textContent = 'Booked'));

  form.on('change:value', showValue);
  showValue();

  // To try the form from the console, as the tests do.
  Object.assign(window, { form });

  return document.querySelector('#controls')!;
}

function followCheckbox(selector: string): () => boolean {
  const checkbox = document.querySelector<HTMLInputElement>(selector)!;
  const isChecked = createField(checkbox.checked);

  checkbox.addEventListener('change', () => isChecked.setValue(checkbox.checked));
  return () => isChecked.value;
}
