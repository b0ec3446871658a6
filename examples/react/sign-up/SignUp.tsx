import { type FormField, formPlugin } from 'fieldtree/plugins';
import { FieldRenderer, useField, useInput } from 'fieldtree/react';
import { zodPlugin } from 'fieldtree/zod';
import { z } from 'zod';
import { RenderCount } from '../RenderCount.js';

const schema = z.object({
  name: z.string().trim().min(1, 'Enter your name'),
  email: z.email('Enter an email address'),
  address: z.object({
    street: z.string().trim().min(1, 'Enter a street'),
    city: z.string().trim().min(1, 'Enter a city'),
  }),
});

export function SignUp() {
  const form = useField({ name: '', email: '', address: { street: '', city: '' } }, [zodPlugin(schema), formPlugin()]);
  const address = form.at('address');

  return (
    <form className="card narrow" onSubmit={form.handleSubmit(account => console.info(account))} noValidate>
      <Text field={form.at('name')} title="Name" />
      <Text field={form.at('email')} title="Email" type="email" />

      <fieldset>
        <legend>Address</legend>
        <Text field={address.at('street')} title="Street" />
        <Text field={address.at('city')} title="City" />
      </fieldset>

      <div className="actions">
        <button type="submit">Join</button>
        <FieldRenderer field={form}>
          {form => <span role="status">{form.isSubmitted && 'Welcome!'}</span>}
        </FieldRenderer>
      </div>
    </form>
  );
}

function Text({ field, title, type }: { field: FormField<string>; title: string; type?: string }) {
  const { input, label, message, error } = useInput(field, { type });

  return (
    <div className="field">
      <label {...label}>{title}</label>
      <span className="note">
        renders: <RenderCount />
      </span>
      <input {...input} />
      <span {...message} className="error">
        {error?.message}
      </span>
    </div>
  );
}
