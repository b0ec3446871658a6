// No form library: each input keeps its own state, and nothing can read the form's value.

import { memo, useState } from 'react';
import { checkText } from '../../schemas.js';
import { cellOf, formOf, mounter, rowOf, saveButton, textField } from '../react.jsx';

function Text({ name, initial, dirty }) {
  const [{ value, error }, setState] = useState({ value: initial });

  function onChange({ target: { value } }) {
    setState({ value, error: checkText(value) });
    dirty.names[value === initial ? 'delete' : 'add'](name);
    dirty.show(dirty.names.size > 0);
  }
  return textField(name, { value, onChange }, error);
}

function Save({ dirty }) {
  const [isDirty, setDirty] = useState(false);

  dirty.show = next => next !== isDirty && setDirty(next);
  return saveButton(isDirty);
}

export const mountForm = mounter(({ names, values }) => {
  const [dirty] = useState(() => ({ names: new Set() }));

  return formOf(
    names.map(name => <Text key={name} name={name} initial={values[name]} dirty={dirty} />),
    <Save dirty={dirty} />
  );
});

function Cell({ initial }) {
  const [value, setValue] = useState(initial);
  return cellOf({ value, onChange: event => setValue(event.target.value) });
}

const Row = memo(({ row, columns }) => rowOf(columns.map(column => <Cell key={column} initial={row[column]} />)));

export const mountList = mounter(({ rows: initialRows, columns, expose }) => {
  const [rows, setRows] = useState(initialRows);

  expose({
    move: (from, to) => setRows(rows.toSpliced(from, 1).toSpliced(to, 0, rows[from])),
    remove: index => setRows(rows.toSpliced(index, 1)),
    append: row => setRows([...rows, row]),
    read: () => rows,
  });
  return (
    <ul>
      {rows.map(row => (
        <Row key={row.field0} row={row} columns={columns} />
      ))}
    </ul>
  );
});
