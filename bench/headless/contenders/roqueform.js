import { composePlugins, createField, errorsPlugin, validationPlugin } from 'roqueform';

export function watchedForm(values, onValue) {
  const form = createField(values);
  const fields = Object.keys(values).map(name => form.at(name));

  fields.forEach(field => field.on('change:value', () => onValue(field.value)));

  return {
    write: (index, value) => fields[index].setValue(value),
    read: () => form.value,
    replace: values => form.setValue(values),
    listenToRoot: listener => form.on('change:value', listener),
  };
}

export function checkedForm(values, schema, { onError, isStandard }) {
  const parse = isStandard
    ? value => schema['~standard'].validate(value).issues
    : value => schema.safeParse(value).error?.issues;

  const validator = {
    validate(field) {
      field.clearErrors({ recursive: true });

      for (const issue of parse(form.value) ?? []) {
        // Its `at` searches the children one by one, which a Map spares it.
        const target = fieldsByName.get(issue.path[0]);

        if (field === form || field === target) {
          target.addError(issue);
        }
      }
    },
  };
  const form = createField(values, composePlugins(errorsPlugin(), validationPlugin(validator)));
  const fields = Object.keys(values).map(name => form.at(name));
  const fieldsByName = new Map(fields.map(field => [field.key, field]));

  fields.forEach((field, index) => field.on('change:errors', () => onError(index, field.errors[0]?.message ?? '')));

  return {
    write(index, value) {
      fields[index].setValue(value);
      fields[index].validate();
    },
    validate: () => form.validate(),
  };
}
