import type { FormField } from 'fieldtree/plugins';
import { useInput } from 'fieldtree/solid';
import { For } from 'solid-js';

interface Props<Value> {
  field: FormField<Value>;
  title: string;
}

export function Input<Value>(props: Props<Value> & { type?: string }) {
  const { input, label, message, error } = useInput(
    () => props.field,
    () => ({ type: props.type, dateFormat: 'object' })
  );

  return (
    <p>
      <label {...label}>{props.title}</label> <input {...input} /> <span {...message}>{error()?.message}</span>
    </p>
  );
}

export function TextArea(props: Props<string>) {
  const { input, label, message, error } = useInput(() => props.field);

  return (
    <p>
      <label {...label}>{props.title}</label> <textarea {...input} /> <span {...message}>{error()?.message}</span>
    </p>
  );
}

export function Select<Value extends string>(props: Props<Value> & { options: readonly Value[] }) {
  const { input, label, message, error, option } = useInput(() => props.field);

  return (
    <p>
      <label {...label}>{props.title}</label>{' '}
      <select {...input}>
        <For each={props.options}>{value => <option {...option(value)}>{value}</option>}</For>
      </select>{' '}
      <span {...message}>{error()?.message}</span>
    </p>
  );
}
