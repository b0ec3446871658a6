import { formPlugin } from 'fieldtree/plugins';
import { useField, useInput } from 'fieldtree/react';
import { zodPlugin } from 'fieldtree/zod';
import { z } from 'zod';

const schema = z.object({ email: z.email('Enter an email address') });

export function FirstForm() {
  const form = useField({ email: '' }, [zodPlugin(schema), formPlugin()]);
  const { input, label, message, error } = useInput(form.at('email'), { type: 'email' });

  return (
    <form onSubmit={form.handleSubmit(({ email }) => alert(`Subscribed ${email}`))} noValidate>
      <div className="field">
        <label {...label}>Email</label>
        <input {...input} />
        <span {...message} className="error">
          {error?.message}
        </span>
      </div>
      <button type="submit">Subscribe</button>
    </form>
  );
}
