import { createForm } from 'final-form';

export function watchedForm(initialValues, onValue) {
  const form = createForm({ initialValues, onSubmit() {} });
  const names = Object.keys(initialValues);

  form.pauseValidation();
  form.batch(() => {
    // An empty `validateFields` keeps a change from validating the other fields.
    names.forEach(name =>
      form.registerField(name, ({ value }) => onValue(value), { value: true }, { validateFields: [] })
    );
  });
  form.resumeValidation();

  return { write: (index, value) => form.change(names[index], value), read: () => form.getState().values };
}
