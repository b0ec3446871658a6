/** @jsxImportSource solid-js */
import type { FormField } from 'fieldtree/plugins';
import { useInput } from 'fieldtree/solid';
import type { JSX } from 'solid-js';

interface InputProps<Value> {
  field: FormField<Value>;
  title: string;
  type?: string;
  autocomplete?: JSX.InputHTMLAttributes<HTMLInputElement>['autocomplete'];
  /** Is shown beside the label. */
  children?: JSX.Element;
}

export function Input<Value>(props: InputProps<Value>) {
  const { input, label, message, error } = useInput(
    () => props.field,
    () => ({ type: props.type })
  );

  return (
    <div class="field">
      <label {...label}>{props.title}</label>
      <span class="note">{props.children}</span>
      <input {...input} autocomplete={props.autocomplete} />
      <span {...message} class="error">
        {error()?.message}
      </span>
    </div>
  );
}
