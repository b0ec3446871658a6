import { formPlugin } from 'fieldtree/plugins';
import { useField, useFieldState, useInput } from 'fieldtree/react';
import { zodPlugin } from 'fieldtree/zod';
import { memo } from 'react';
import { cellOf, formOf, mounter, rowOf, saveButton } from '../react.jsx';
import { renders } from '../renders.js';

function Text({ field, options }) {
  const { input, label, message, error } = useInput(field, options);

  renders.count++;
  return (
    <p>
      <label {...label}>{field.key}</label>
      <input {...input} />
      <span {...message}>{error?.message}</span>
    </p>
  );
}

function Save({ form }) {
  return saveButton(useFieldState(form).isDirty);
}

export function formMounter(options) {
  return mounter(({ names, values, schema }) => {
    const form = useField(values, [zodPlugin(schema), formPlugin({ validateOn: 'change' })]);

    return formOf(
      names.map(name => <Text key={name} field={form.at(name)} options={options} />),
      <Save form={form} />,
      form.handleSubmit(() => {})
    );
  });
}

export const mountForm = formMounter();

function Cell({ field }) {
  return cellOf(useInput(field).input);
}

const Row = memo(({ row, columns }) => rowOf(columns.map(column => <Cell key={column} field={row.at(column)} />)));

export const mountList = mounter(({ rows, columns, expose }) => {
  const list = useField({ rows }, formPlugin()).at('rows');
  const { items } = useFieldState(list);

  expose({ move: list.move, remove: list.remove, append: list.push, read: () => list.value });
  return (
    <ul>
      {items.map(row => (
        <Row key={row.id} row={row} columns={columns} />
      ))}
    </ul>
  );
});
