import { effect } from '@preact/signals-core';
import { createField, errorsPlugin } from 'fieldtree';
import { formPlugin, schemaPlugin } from 'fieldtree/plugins';
import { zodPlugin } from 'fieldtree/zod';

export function watchedForm(values, onValue, { hasPlugin } = {}) {
  const form = createField(values, hasPlugin ? [errorsPlugin()] : []);
  const fields = Object.keys(values).map(name => form.at(name));

  fields.forEach(field => effect(() => void onValue(field.value)));

  return {
    write: (index, value) => fields[index].setValue(value),
    read: () => form.value,
    replace: values => form.setValue(values),
    listenToRoot: listener => form.on('change:value', listener),
  };
}

export function checkedForm(values, schema, { onError, isStandard }) {
  const form = createField(values, [
    (isStandard ? schemaPlugin : zodPlugin)(schema),
    formPlugin({ validateOn: 'change' }),
  ]);
  const fields = Object.keys(values).map(name => form.at(name));

  fields.forEach((field, index) => effect(() => void onError(index, field.error?.message ?? '')));

  return {
    write: (index, value) => fields[index].setValue(value),
    validate: () => form.validate(),
    watchRoot(state) {
      for (const name of ['isDirty', 'isTouched', 'errorCount']) {
        effect(() => void (state[name] = form[name]));
      }
      fields[0].touch();
    },
  };
}
