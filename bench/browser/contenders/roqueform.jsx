// Only Roqueform's core is a dev dependency. Its React binding and its dirty flag are written out here, at their least.

import isDeepEqual from 'fast-deep-equal';
import { memo, useCallback, useState, useSyncExternalStore } from 'react';
import { composePlugins, createField, errorsPlugin, validationPlugin } from 'roqueform';
import { checkText } from '../../schemas.js';
import { cellOf, formOf, mounter, rowOf, saveButton, textField } from '../react.jsx';

function useSelected(field, select) {
  return useSyncExternalStore(
    useCallback(notify => field.on('*', notify), [field]),
    select
  );
}

const validator = {
  validate(field) {
    const error = checkText(field.value);

    field.clearErrors();

    if (error) {
      field.addError(error);
    }
  },
};

function Text({ field }) {
  const value = useSelected(field, () => field.value);
  const error = useSelected(field, () => field.errors[0]);

  function onChange(event) {
    field.setValue(event.target.value);
    field.validate();
  }
  return textField(field.key, { value, onChange }, error);
}

function Save({ form }) {
  const subscribe = useCallback(
    notify => form.on('change:value', event => event.targetField === form && notify()),
    [form]
  );

  return saveButton(useSyncExternalStore(subscribe, () => !isDeepEqual(form.value, form.initialValue)));
}

export const mountForm = mounter(({ names, values }) => {
  const [form] = useState(() => createField(values, composePlugins(errorsPlugin(), validationPlugin(validator))));

  return formOf(
    names.map(name => <Text key={name} field={form.at(name)} />),
    <Save form={form} />
  );
});

function Cell({ field }) {
  const value = useSelected(field, () => field.value);
  return cellOf({ value: value ?? '', onChange: event => field.setValue(event.target.value) });
}

const Row = memo(({ row, columns }) => rowOf(columns.map(column => <Cell key={column} field={row.at(column)} />)));

export const mountList = mounter(({ rows, columns, expose }) => {
  const [list] = useState(() => createField({ rows }).at('rows'));
  const length = useSelected(list, () => list.value.length);

  expose({
    move: (from, to) => list.setValue(rows => rows.toSpliced(from, 1).toSpliced(to, 0, rows[from])),
    remove: index => list.setValue(rows => rows.toSpliced(index, 1)),
    append: row => list.setValue(rows => [...rows, row]),
    read: () => list.value,
  });
  return (
    <ul>
      {Array.from({ length }, (_, index) => (
        <Row key={index} row={list.at(index)} columns={columns} />
      ))}
    </ul>
  );
});
