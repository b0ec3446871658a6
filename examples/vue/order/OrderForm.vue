<script setup lang="ts">
import { hintsPlugin, schemaPlugin } from 'fieldtree/plugins';
import { useField, useFieldModel, vuePlugin } from 'fieldtree/vue';
import { onUnmounted } from 'vue';
import FormInput from '../FormInput.vue';
import OrderLines from './OrderLines.vue';
import { showDevtools } from '../../shared/devtools.js';
import { type LineValue, newOrder, orderPlugins, placeOrder, startOrder } from '../../shared/order.js';
import { jsonSchema, schema } from './schema.js';

const props = defineProps<{ cart: LineValue[] }>();

// With `vuePlugin`, the form reads as reactive state does.
const form = useField(newOrder(props.cart), [
  schemaPlugin(schema),
  hintsPlugin(jsonSchema),
  vuePlugin(),
  ...orderPlugins,
]);
const address = form.at('address');
const gift = form.at('gift');
const isGift = useFieldModel(form.at('isGift'));
const submit = form.handleSubmit(placeOrder);

onUnmounted(startOrder(form, 'vue-order'));
onUnmounted(showDevtools(form));
</script>

<template>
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
        <template v-if="address.at('postcode').isValidating">Checking…</template>
      </FormInput>
    </fieldset>

    <OrderLines :lines="form.at('lines')" />

    <fieldset>
      <label class="choice"><input v-model="isGift" type="checkbox" /> This is a gift</label>
      <div v-if="!gift.isHidden" class="row">
        <FormInput :field="gift.at('recipient')" title="Recipient" />
        <FormInput :field="gift.at('message')" title="Message" />
      </div>
    </fieldset>

    <div class="actions">
      <button type="submit" :aria-disabled="form.isSubmitting">Place order</button>
      <button type="button" :aria-disabled="!form.canUndo" @click="form.undo">Undo</button>
      <button type="button" :aria-disabled="!form.canRedo" @click="form.redo">Redo</button>
      <button type="button" @click="form.reset">Reset</button>
      <span role="status">{{ form.isSubmitted ? 'Order placed' : '' }}</span>
    </div>
  </form>
</template>
