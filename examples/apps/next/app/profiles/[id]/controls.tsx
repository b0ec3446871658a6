import type { FormField } from 'fieldtree/plugins';
import { useInput } from 'fieldtree/react';

interface Props<Value> {
  field: FormField<Value>;
  title: string;
}

export function Input<Value>({ field, title, type }: Props<Value> & { type?: string }) {
  const { input, label, message, error } = useInput(field, { type, dateFormat: 'object' });

  return (
    <p>
      <label {...label}>{title}</label> <input {...input} /> <span {...message}>{error?.message}</span>
    </p>
  );
}

export function TextArea({ field, title }: Props<string>) {
  const { input, label, message, error } = useInput(field);

  return (
    <p>
      <label {...label}>{title}</label> <textarea {...input} /> <span {...message}>{error?.message}</span>
    </p>
  );
}

export function Select<Value extends string>({ field, title, options }: Props<Value> & { options: readonly Value[] }) {
  const { input, label, message, error } = useInput(field);

  return (
    <p>
      <label {...label}>{title}</label>{' '}
      <select {...input}>
        {options.map(value => (
          <option key={value}>{value}</option>
        ))}
      </select>{' '}
      <span {...message}>{error?.message}</span>
    </p>
  );
}
