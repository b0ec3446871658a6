/** @jsxImportSource react */
import { type FormField, formPlugin } from 'fieldtree/plugins';
import { FieldRenderer, useField, useInput } from 'fieldtree/react';
import { zodPlugin } from 'fieldtree/zod';
import { z } from 'zod';

const schema = z.object({ email: z.email(), age: z.string().transform(Number) });

// Its type is inferred and exported, so every type in it must have a public name.
export const useSignUp = () => useField({ email: '', age: '' }, [zodPlugin(schema), formPlugin()]);

export function SignUp() {
  const form = useSignUp();

  // @ts-expect-error There is no such key.
  form.at('mail');

  return (
    <form onSubmit={form.handleSubmit(account => account.age.toFixed())}>
      <Text field={form.at('email')} />
      <FieldRenderer field={form}>{form => <button disabled={form.isSubmitting}>Join</button>}</FieldRenderer>
    </form>
  );
}

function Text<V extends string | null | undefined>({ field }: { field: FormField<V> }) {
  const { input, message, error } = useInput(field);

  return (
    <p>
      <input {...input} /> <span {...message}>{error?.message}</span>
    </p>
  );
}
