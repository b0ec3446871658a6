/** @jsxImportSource solid-js */
import { doubterPlugin } from 'fieldtree/doubter';
import { hintsPlugin } from 'fieldtree/plugins';
import { solidPlugin, useField, useInput } from 'fieldtree/solid';
import { onCleanup, Show } from 'solid-js';
import { showDevtools } from '../../shared/devtools.js';
import { type LineValue, newOrder, orderPlugins, placeOrder, startOrder } from '../../shared/order.js';
import { Input } from '../Input.js';
import { Lines } from './Lines.js';
import { requiredFields, shape } from './shape.js';

// With `solidPlugin`, the form reads as a store does.
export function OrderForm(props: { cart: LineValue[] }) {
  const form = useField(newOrder(props.cart), [
    doubterPlugin(shape),
    hintsPlugin(requiredFields),
    solidPlugin(),
    ...orderPlugins,
  ]);
  const address = form.at('address');
  const gift = form.at('gift');
  const isGift = useInput(form.at('isGift'), { type: 'checkbox' });

  onCleanup(startOrder(form, 'solid-order'));
  onCleanup(showDevtools(form));

  return (
    <form class="card" onSubmit={form.handleSubmit(placeOrder)} novalidate>
      <fieldset class="row">
        <legend>Account</legend>
        <Input field={form.at('email')} title="Email" type="email" autocomplete="email" />
        <Input field={form.at('password')} title="Password" type="password" autocomplete="new-password" />
      </fieldset>

      <fieldset class="row">
        <legend>Address</legend>
        <Input field={address.at('street')} title="Street" autocomplete="address-line1" />
        <Input field={address.at('city')} title="City" autocomplete="address-level2" />
        <Input field={address.at('postcode')} title="Postcode" autocomplete="postal-code">
          {address.at('postcode').isValidating && 'Checking…'}
        </Input>
      </fieldset>

      <Lines lines={form.at('lines')} />

      <fieldset>
        <label class="choice">
          <input {...isGift.input} /> This is a gift
        </label>
        <Show when={!gift.isHidden}>
          <div class="row">
            <Input field={gift.at('recipient')} title="Recipient" />
            <Input field={gift.at('message')} title="Message" />
          </div>
        </Show>
      </fieldset>

      <div class="actions">
        <button type="submit" aria-disabled={form.isSubmitting}>
          Place order
        </button>
        <button type="button" aria-disabled={!form.canUndo} onClick={form.undo}>
          Undo
        </button>
        <button type="button" aria-disabled={!form.canRedo} onClick={form.redo}>
          Redo
        </button>
        <button type="button" onClick={form.reset}>
          Reset
        </button>
        <span role="status">{form.isSubmitted && 'Order placed'}</span>
      </div>
    </form>
  );
}
