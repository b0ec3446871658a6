import { effect, signal } from '@preact/signals-core';
import { createField } from 'fieldtree';
import { constraintValidationPlugin, resetPlugin, uncontrolledPlugin } from 'fieldtree/plugins';
import { showDevtools } from '../shared/devtools.js';

interface Booking {
  name: string;
  email: string;
  date: string | null;
  guests: number | null;
  table: string;
  extras: string[];
}

const booking: Booking = { name: '', email: '', date: null, guests: 2, table: 'inside', extras: [] };

const form = createField(booking, [uncontrolledPlugin(), constraintValidationPlugin(), resetPlugin()]);
const outcome = signal<'none' | 'refused' | 'booked'>('none');

for (const key of ['name', 'email', 'date', 'guests'] as const) {
  const field = form.at(key);
  const input = document.querySelector<HTMLInputElement>(`#${key}`)!;

  field.ref(input);

  // An empty form is invalid from the start, so errors wait for an edit or a submit.
  effect(() => {
    const isShown = field.validity?.valid === false && (field.isDirty || outcome.value === 'refused');

    input.ariaInvalid = String(isShown);
    show(`#${key}-error`, isShown ? input.validationMessage : '');
  });
}

// Radios and checkboxes: several elements hold one value.
for (const key of ['table', 'extras'] as const) {
  document.getElementsByName(key).forEach((input, index) => form.at(key).refFor(index)(input));
}

document.querySelector('#party')!.addEventListener('click', () => {
  form.setValue(value => ({ ...value, guests: 8, table: 'terrace', extras: ['cake', 'flowers'] }));
});

addEventListener('submit', event => {
  event.preventDefault();
  outcome.value = form.reportValidity() ? 'booked' : 'refused';
});

// The reset button resets the fields by itself.
addEventListener('reset', () => (outcome.value = 'none'));

effect(() => show('[role=status]', outcome.value === 'booked' ? 'Booked' : ''));

showDevtools(form);

function show(selector: string, text: string): void {
  document.querySelector(selector)!.textContent = text;
}
