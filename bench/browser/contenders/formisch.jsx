import { getInput, insert, move, remove, useField, useFieldArray, useForm } from '@formisch/react';
import { memo, useState } from 'react';
import * as v from 'valibot';
import { MESSAGE, MIN_LENGTH } from '../../data.js';
import { cellOf, formOf, mounter, rowOf, saveButton, textField } from '../react.jsx';

// It takes Valibot schemas only, and always parses the whole form.
export function formSchema(names) {
  return v.object(Object.fromEntries(names.map(name => [name, v.pipe(v.string(), v.minLength(MIN_LENGTH, MESSAGE))])));
}

const Text = memo(({ form, name }) => {
  const field = useField(form, { path: [name] });
  return textField(name, { ...field.props, value: field.input }, field.errors?.[0]);
});

export const mountForm = mounter(({ names, values, schema }) => {
  const form = useForm({ schema, initialInput: values, validate: 'input' });

  return formOf(
    names.map(name => <Text key={name} form={form} name={name} />),
    saveButton(form.isDirty)
  );
});

function Cell({ form, path }) {
  const field = useField(form, { path });
  return cellOf({ ...field.props, value: field.input });
}

const Row = memo(({ form, index, columns }) =>
  rowOf(columns.map(column => <Cell key={column} form={form} path={['rows', index, column]} />))
);

export const mountList = mounter(({ rows, columns, expose }) => {
  const [schema] = useState(() => v.object({ rows: v.array(formSchema(columns)) }));
  const path = ['rows'];
  const form = useForm({ schema, initialInput: { rows } });
  const { items } = useFieldArray(form, { path });

  expose({
    move: (from, to) => move(form, { path, from, to }),
    remove: at => remove(form, { path, at }),
    append: initialInput => insert(form, { path, initialInput }),
    read: () => getInput(form, { path }),
  });
  return (
    <ul>
      {items.map((id, index) => (
        <Row key={id} form={form} index={index} columns={columns} />
      ))}
    </ul>
  );
});
