import { FieldApi, FormApi } from '@tanstack/form-core';

export function watchedForm(defaultValues, onValue) {
  const form = new FormApi({ defaultValues });

  form.mount();

  // A field's listener is called by that field alone, while a subscription to its store is checked on every write.
  const listeners = { onChange: ({ value }) => onValue(value) };
  const fields = Object.keys(defaultValues).map(name => new FieldApi({ form, name, listeners }));

  fields.forEach(field => field.mount());

  return { write: (index, value) => fields[index].handleChange(value), read: () => form.state.values };
}
