import { hintsPlugin } from 'fieldtree/plugins';
import { FieldRenderer, useField, useFieldState, useInput } from 'fieldtree/react';
import { zodPlugin } from 'fieldtree/zod';
import { useEffect, useLayoutEffect } from 'react';
import { showDevtools } from '../../shared/devtools.js';
import { type LineValue, newOrder, type OrderField, orderPlugins, placeOrder, startOrder } from '../../shared/order.js';
import { Input } from '../Input.js';
import { Lines } from './Lines.js';
import { schema } from './schema.js';

// This component renders once. Each one under it follows only what it reads.
export function OrderForm({ cart }: { cart: LineValue[] }) {
  const form = useField(newOrder(cart), [zodPlugin(schema), hintsPlugin(), ...orderPlugins]);
  const address = form.at('address');

  useLayoutEffect(() => startOrder(form, 'react-order'), [form]);
  useEffect(() => showDevtools(form), [form]);

  return (
    <form className="card" onSubmit={form.handleSubmit(placeOrder)} noValidate>
      <fieldset className="row">
        <legend>Account</legend>
        <Input field={form.at('email')} title="Email" type="email" autoComplete="email" />
        <Input field={form.at('password')} title="Password" type="password" autoComplete="new-password" />
      </fieldset>

      <fieldset className="row">
        <legend>Address</legend>
        <Input field={address.at('street')} title="Street" autoComplete="address-line1" />
        <Input field={address.at('city')} title="City" autoComplete="address-level2" />
        <Input field={address.at('postcode')} title="Postcode" autoComplete="postal-code">
          <FieldRenderer field={address.at('postcode')}>{field => field.isValidating && 'Checking…'}</FieldRenderer>
        </Input>
      </fieldset>

      <Lines lines={form.at('lines')} />
      <Gift form={form} />
      <Actions form={form} />
    </form>
  );
}

function Gift({ form }: { form: OrderField }) {
  const { input } = useInput(form.at('isGift'), { type: 'checkbox' });
  const gift = useFieldState(form.at('gift'));

  return (
    <fieldset>
      <label className="choice">
        <input {...input} /> This is a gift
      </label>
      {!gift.isHidden && (
        <div className="row">
          <Input field={gift.at('recipient')} title="Recipient" />
          <Input field={gift.at('message')} title="Message" />
        </div>
      )}
    </fieldset>
  );
}

// A disabled button would lose the focus. These need no guard: a second submit joins the first.
function Actions({ form }: { form: OrderField }) {
  const { isSubmitting, isSubmitted, canUndo, canRedo } = useFieldState(form);

  return (
    <div className="actions">
      <button type="submit" aria-disabled={isSubmitting}>
        Place order
      </button>
      <button type="button" aria-disabled={!canUndo} onClick={form.undo}>
        Undo
      </button>
      <button type="button" aria-disabled={!canRedo} onClick={form.redo}>
        Redo
      </button>
      <button type="button" onClick={form.reset}>
        Reset
      </button>
      <span role="status">{isSubmitted && 'Order placed'}</span>
    </div>
  );
}
