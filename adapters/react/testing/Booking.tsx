import { formPlugin } from 'fieldtree/plugins';
import { useField, useFieldState, useInput } from 'fieldtree/react';
import { zodPlugin } from 'fieldtree/zod';
import { useEffect, useMemo } from 'react';
import { z } from 'zod';

export function Booking({ seatsLeft, save }: { seatsLeft: number; save: (booking: { seats: number }) => unknown }) {
  const schema = useMemo(() => z.object({ seats: z.number().max(seatsLeft, `Only ${seatsLeft} left`) }), [seatsLeft]);
  const form = useField({ seats: 2 }, [zodPlugin(schema), formPlugin()]);

  useEffect(() => form.setSchema(schema), [form, schema]);

  const { isValid } = useFieldState(form);
  const { input, message, error } = useInput(form.at('seats'), { type: 'number' });

  return (
    <form onSubmit={form.handleSubmit(save)} noValidate>
      <input {...input} aria-label="Seats" />
      <span {...message}>{error?.message}</span>
      <button disabled={!isValid}>Book</button>
    </form>
  );
}
