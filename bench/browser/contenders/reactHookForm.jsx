// The form takes a whole schema through the resolver, and its inputs are controlled.

import { zodResolver } from '@hookform/resolvers/zod';
import { memo } from 'react';
import { useController, useFieldArray, useForm, useFormState } from 'react-hook-form';
import { formOf, mounter, rowOf, saveButton, textField } from '../react.jsx';

function Text({ control, name }) {
  const { field, fieldState } = useController({ control, name });
  return textField(name, field, fieldState.error?.message);
}

export function Save({ control }) {
  return saveButton(useFormState({ control }).isDirty);
}

const Fields = memo(({ control, names }) =>
  formOf(
    names.map(name => <Text key={name} control={control} name={name} />),
    <Save control={control} />
  )
);

export const mountForm = mounter(({ names, values, schema }) => {
  const { control } = useForm({ defaultValues: values, resolver: zodResolver(schema), mode: 'onChange' });
  return <Fields control={control} names={names} />;
});

// Uncontrolled inputs are its fastest kind, and the ones that its guide to field arrays uses.
const Row = memo(({ register, index, columns }) =>
  rowOf(columns.map(column => <input key={column} {...register(`rows.${index}.${column}`)} />))
);

export const mountList = mounter(({ rows, columns, expose }) => {
  const { control, register, getValues } = useForm({ defaultValues: { rows } });
  const { fields, move, remove, append } = useFieldArray({ control, name: 'rows' });

  expose({ move, remove, append: row => append(row, { shouldFocus: false }), read: () => getValues('rows') });
  return (
    <ul>
      {fields.map(({ id }, index) => (
        <Row key={id} register={register} index={index} columns={columns} />
      ))}
    </ul>
  );
});
