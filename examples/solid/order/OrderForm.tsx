/** @jsxImportSource solid-js */
import { doubterPlugin } from 'fieldtree/doubter';
import { useField, useFieldSelector, useFieldState, useInput } from 'fieldtree/solid';
import { onCleanup, Show } from 'solid-js';
import { describeState, newOrder, orderPlugins, placeOrder, startOrder } from '../../shared/order.js';
import { Input } from '../Input.js';
import { Lines } from './Lines.js';
import { shape } from './shape.js';

export function OrderForm() {
  const form = useField(newOrder, [doubterPlugin(shape), ...orderPlugins]);
  const address = form.at('address');

  const view = useFieldState(form);
  const postcode = useFieldState(address.at('postcode'));
  const isGift = useInput(form.at('isGift'), { type: 'checkbox' });
  const state = useFieldSelector(form, describeState);

  onCleanup(startOrder(form, 'solid-order'));

  return (
    <div class="split">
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
            {postcode.isValidating && 'Checking…'}
          </Input>
        </fieldset>

        <Lines lines={form.at('lines')} />

        <fieldset>
          <label class="choice">
            <input {...isGift.input} /> This is a gift
          </label>
          <Show when={isGift.input.checked}>
            <div class="row">
              <Input field={form.at('gift').at('recipient')} title="Recipient" />
              <Input field={form.at('gift').at('message')} title="Message (optional)" />
            </div>
          </Show>
        </fieldset>

        <div class="actions">
          <button type="submit" aria-disabled={view.isSubmitting}>
            Place order
          </button>
          <button type="button" aria-disabled={!view.canUndo} onClick={form.undo}>
            Undo
          </button>
          <button type="button" aria-disabled={!view.canRedo} onClick={form.redo}>
            Redo
          </button>
          <button type="button" onClick={form.reset}>
            Reset
          </button>
          <span role="status">{view.isSubmitted && 'Order placed'}</span>
        </div>
      </form>

      <section class="card">
        <h2>Live state</h2>
        <pre>{state()}</pre>
      </section>
    </div>
  );
}
