import { useField, useForm } from '@tanstack/react-form';
import { memo } from 'react';
import { checkText } from '../../schemas.js';
import { cellOf, formOf, mounter, rowOf, saveButton, textField } from '../react.jsx';

const validators = { onChange: ({ value }) => checkText(value) };

function inputProps(field) {
  return {
    value: field.state.value ?? '',
    onChange: event => field.handleChange(event.target.value),
    onBlur: field.handleBlur,
  };
}

function Text({ form, name }) {
  const field = useField({ form, name, validators });
  return textField(name, inputProps(field), field.state.meta.errors[0]);
}

export const mountForm = mounter(({ names, values }) => {
  const form = useForm({ defaultValues: values });

  return formOf(
    names.map(name => <Text key={name} form={form} name={name} />),
    <form.Subscribe selector={state => !state.isDefaultValue}>{saveButton}</form.Subscribe>
  );
});

function Cell({ form, name }) {
  return cellOf({ name, ...inputProps(useField({ form, name })) });
}

const Row = memo(({ form, index, columns }) =>
  rowOf(columns.map(column => <Cell key={column} form={form} name={`rows[${index}].${column}`} />))
);

export const mountList = mounter(({ rows, columns, expose }) => {
  const form = useForm({ defaultValues: { rows } });
  const list = useField({ form, name: 'rows', mode: 'array' });

  expose({
    move: list.moveValue,
    remove: list.removeValue,
    append: list.pushValue,
    read: () => form.state.values.rows,
  });
  return (
    <ul>
      {list.state.value.map((_, index) => (
        <Row key={index} form={form} index={index} columns={columns} />
      ))}
    </ul>
  );
});
