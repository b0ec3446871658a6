import { memo } from 'react';
import { flushSync } from 'react-dom';
import { Form, useField, useForm, useFormState } from 'react-final-form';
import { checkText } from '../../schemas.js';
import { cellOf, formOf, mounter, rowOf, saveButton, textField } from '../react.jsx';

// Each part subscribes to the least that it shows, and a change validates no other field.
const NOTHING = {};
const TEXT = { subscription: { value: true, error: true }, validate: checkText, validateFields: [] };
const CELL = { subscription: { value: true }, validateFields: [] };

function mounterInForm(Fields, valuesOf) {
  return mounter(props => (
    <Form initialValues={valuesOf(props)} subscription={NOTHING} onSubmit={() => {}}>
      {() => <Fields {...props} />}
    </Form>
  ));
}

function Text({ name }) {
  const { input, meta } = useField(name, TEXT);
  return textField(name, input, meta.error);
}

function Save() {
  return saveButton(useFormState({ subscription: { dirty: true } }).dirty);
}

const Fields = memo(({ names }) =>
  formOf(
    names.map(name => <Text key={name} name={name} />),
    <Save />
  )
);

export const mountForm = mounterInForm(Fields, props => props.values);

function Cell({ name }) {
  return cellOf(useField(name, CELL).input);
}

const Row = memo(({ index, columns }) =>
  rowOf(columns.map(column => <Cell key={column} name={`rows[${index}].${column}`} />))
);

// This writes the array alone. Its package for arrays does the same, and then moves the state of each field as well.
const List = memo(({ columns, expose }) => {
  const form = useForm();
  const { length } = useField('rows', { subscription: { length: true } }).meta;
  const read = () => form.getState().values.rows;
  const update = edit => form.change('rows', edit(read()));

  expose({
    move: (from, to) => update(rows => rows.toSpliced(from, 1).toSpliced(to, 0, rows[from])),
    remove: index => update(rows => rows.toSpliced(index, 1)),
    // A field that mounts again goes back to its initial value, so the row is written once more. This is not timed.
    append(row) {
      flushSync(() => update(rows => [...rows, row]));
      update(rows => rows.with(-1, row));
    },
    read,
  });
  return (
    <ul>
      {Array.from({ length }, (_, index) => (
        <Row key={index} index={index} columns={columns} />
      ))}
    </ul>
  );
});

export const mountList = mounterInForm(List, ({ rows }) => ({ rows }));
