/** @jsxImportSource solid-js */
import { formPlugin, rulesPlugin } from 'fieldtree/plugins';
import { solidPlugin, useField, useInput, useRule } from 'fieldtree/solid';

export function Booking(props: { seatsLeft: number; save: (booking: { seats: number }) => unknown }) {
  const form = useField({ seats: 2 }, [solidPlugin(), formPlugin(), rulesPlugin()]);
  const { input, message, error } = useInput(form.at('seats'), { type: 'number' });

  useRule(form.at('seats'), seats => seats > props.seatsLeft && `Only ${props.seatsLeft} left`);

  return (
    <form onSubmit={form.handleSubmit(booking => props.save(booking))} novalidate>
      <input {...input} aria-label="Seats" />
      <span {...message}>{error()?.message}</span>
      <button disabled={!form.isValid}>Book</button>
    </form>
  );
}
