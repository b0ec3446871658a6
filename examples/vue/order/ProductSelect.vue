<script setup lang="ts">
import type { FormField } from 'fieldtree/plugins';
import { useInput } from 'fieldtree/vue';
import { toRefs } from 'vue';
import { offerOf } from '../../shared/order.js';
import { type Product, PRODUCTS } from '../../shared/shop.js';

const props = defineProps<{ field: FormField<Product> }>();

const { input, label } = toRefs(useInput(() => props.field));
</script>

<template>
  <div class="field">
    <label v-bind="label">Product</label>
    <select v-bind="input">
      <option v-for="product in PRODUCTS" :key="product" :value="product">{{ offerOf(product) }}</option>
    </select>
  </div>
</template>
