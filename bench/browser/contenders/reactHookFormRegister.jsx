// React Hook Form at its fastest: uncontrolled inputs, each with a check of its own and a subscription to its own error.

import { memo } from 'react';
import { useForm, useFormState } from 'react-hook-form';
import { checkText } from '../../schemas.js';
import { formOf, mounter, textField } from '../react.jsx';
import { Save } from './reactHookForm.jsx';

const rules = { validate: value => checkText(value) ?? true };

function Text({ control, register, name }) {
  const { errors } = useFormState({ control, name, exact: true });
  return textField(name, register(name, rules), errors[name]?.message);
}

const Fields = memo(({ control, register, names }) =>
  formOf(
    names.map(name => <Text key={name} control={control} register={register} name={name} />),
    <Save control={control} />
  )
);

export const mountForm = mounter(({ names, values }) => {
  const { control, register } = useForm({ defaultValues: values, mode: 'onChange' });
  return <Fields control={control} register={register} names={names} />;
});
