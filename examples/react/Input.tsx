import type { FormField } from 'fieldtree/plugins';
import { useInput } from 'fieldtree/react';
import type { ReactNode } from 'react';

interface InputProps<Value> {
  field: FormField<Value>;
  title: string;
  type?: string;
  autoComplete?: string;
  /** Is shown beside the label. */
  children?: ReactNode;
}

export function Input<Value>({ field, title, type, autoComplete, children }: InputProps<Value>) {
  const { input, label, message, error } = useInput(field, { type });

  return (
    <div className="field">
      <label {...label}>{title}</label>
      <span className="note">{children}</span>
      <input {...input} autoComplete={autoComplete} />
      <span {...message} className="error">
        {error?.message}
      </span>
    </div>
  );
}
