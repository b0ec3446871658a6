// A native reset returns inputs to their attributes, behind the back of the component that renders them. If the field's
// value then stays the same, nothing renders, and they would go on showing something else.

/** Makes what a component's native controls hold their default, so that only a change of the field changes them. */
export function keepThroughReset(area: Element, name: string, form: EventTarget | null): void {
  // The input that holds the value for a native submit may lie beside the component.
  const controls = [
    area,
    ...area.querySelectorAll('input,textarea,select'),
    ...area.ownerDocument.getElementsByName(name),
  ];

  for (const control of controls as HTMLInputElement[]) {
    if (control.form === form) {
      keep(control);
    }
  }
}

function keep(control: HTMLInputElement & Partial<Pick<HTMLSelectElement, 'options'>>): void {
  if (control.options) {
    // Each default that is written may change the selection.
    const chosen = [...control.options].filter(option => option.selected);

    for (const option of control.options) {
      option.defaultSelected = chosen.includes(option);
    }
  } else if (control.type === 'checkbox' || control.type === 'radio') {
    control.defaultChecked = control.checked;
  } else if ('defaultValue' in control && control.type !== 'file') {
    control.defaultValue = control.value;
  }
}
