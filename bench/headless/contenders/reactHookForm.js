import { zodResolver } from '@hookform/resolvers/zod';
import { createFormControl } from 'react-hook-form';

export function watchedForm(defaultValues, onValue) {
  const form = createFormControl({ defaultValues });
  const names = Object.keys(defaultValues);

  names.forEach(name => form.register(name));

  for (const name of names) {
    form.subscribe({ name, exact: true, formState: { values: true }, callback: ({ values }) => onValue(values[name]) });
  }
  return { write: (index, value) => form.setValue(names[index], value), read: () => form.getValues() };
}

export function checkedForm(defaultValues, schema, { onError }) {
  const form = createFormControl({ defaultValues, resolver: zodResolver(schema, undefined, { mode: 'sync' }) });
  const names = Object.keys(defaultValues);

  names.forEach(name => form.register(name));

  // It reports the errors of a whole validation at once, so one subscription is its fastest way to hear them.
  form.subscribe({
    formState: { errors: true },
    callback: ({ errors }) => names.forEach((name, index) => onError(index, errors[name]?.message ?? '')),
  });
  return { validate: () => form.trigger() };
}
