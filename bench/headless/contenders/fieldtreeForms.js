import { effect } from '@preact/signals-core';

/** Builds the forms of the works from the exports of one build. */
export function formsOf({ createField, errorsPlugin, formPlugin, schemaPlugin, zodPlugin }) {
  function watchedForm(values, onValue) {
    const form = createField(values, errorsPlugin());
    const fields = Object.keys(values).map(name => form.at(name));

    fields.forEach(field => effect(() => void onValue(field.value)));

    return {
      write: (index, value) => fields[index].setValue(value),
      read: () => form.value,
      replace: values => form.setValue(values),
      listenToRoot: listener => form.on('change:value', listener),
    };
  }

  function checkedForm(values, schema, { onError, isStandard }) {
    const form = createField(values, [
      (isStandard ? schemaPlugin : zodPlugin)(schema),
      formPlugin({ validateOn: 'change' }),
    ]);
    const fields = Object.keys(values).map(name => form.at(name));

    fields.forEach((field, index) => effect(() => void onError(index, field.error?.message ?? '')));

    return {
      write: (index, value) => fields[index].setValue(value),
      validate: () => form.validate(),
      watchRoot(names, state) {
        names.forEach(name => effect(() => void (state[name] = form[name])));
        fields[0].touch();
      },
    };
  }

  return { watchedForm, checkedForm };
}
