<script setup lang="ts">
import { schemaPlugin } from 'fieldtree/plugins';
import { useField, useFieldModel, useFieldSelector, useFieldState } from 'fieldtree/vue';
import { onUnmounted } from 'vue';
import FormInput from '../FormInput.vue';
import OrderLines from './OrderLines.vue';
import { describeState, newOrder, orderPlugins, placeOrder, startOrder } from '../../shared/order.js';
import { schema } from './schema.js';

const form = useField(newOrder, [schemaPlugin(schema), ...orderPlugins]);
const address = form.at('address');
const submit = form.handleSubmit(placeOrder);

const view = useFieldState(form);
const postcode = useFieldState(address.at('postcode'));
const isGift = useFieldModel(form.at('isGift'));
const state = useFieldSelector(form, describeState);

onUnmounted(startOrder(form, 'vue-order'));
</script>

<template>
  <div class="split">
    <form class="card" novalidate @submit="submit">
      <fieldset class="row">
        <legend>Account</legend>
        <FormInput :field="form.at('email')" title="Email" type="email" autocomplete="email" />
        <FormInput :field="form.at('password')" title="Password" type="password" autocomplete="new-password" />
      </fieldset>

      <fieldset class="row">
        <legend>Address</legend>
        <FormInput :field="address.at('street')" title="Street" autocomplete="address-line1" />
        <FormInput :field="address.at('city')" title="City" autocomplete="address-level2" />
        <FormInput :field="address.at('postcode')" title="Postcode" autocomplete="postal-code">
          <template v-if="postcode.isValidating">Checking…</template>
        </FormInput>
      </fieldset>

      <OrderLines :field="form.at('lines')" />

      <fieldset>
        <label class="choice"><input v-model="isGift" type="checkbox" /> This is a gift</label>
        <div v-if="isGift" class="row">
          <FormInput :field="form.at('gift').at('recipient')" title="Recipient" />
          <FormInput :field="form.at('gift').at('message')" title="Message (optional)" />
        </div>
      </fieldset>

      <div class="actions">
        <button type="submit" :aria-disabled="view.isSubmitting">Place order</button>
        <button type="button" :aria-disabled="!view.canUndo" @click="form.undo">Undo</button>
        <button type="button" :aria-disabled="!view.canRedo" @click="form.redo">Redo</button>
        <button type="button" @click="form.reset">Reset</button>
        <span role="status">{{ view.isSubmitted ? 'Order placed' : '' }}</span>
      </div>
    </form>

    <section class="card">
      <h2>Live state</h2>
      <pre>{{ state }}</pre>
    </section>
  </div>
</template>
