<script setup lang="ts">
import type { FormField } from 'fieldtree/plugins';
import { addLine, type LineValue, moveLine, removeLine, totalOf } from '../../shared/order.js';
import FormInput from '../FormInput.vue';
import ProductSelect from './ProductSelect.vue';

defineProps<{ lines: FormField<LineValue[]> }>();
</script>

<template>
  <fieldset>
    <legend>Items</legend>

    <div
      v-for="(line, index) in lines.items"
      :key="line.id"
      class="line"
      role="group"
      :aria-label="`Item ${index + 1}`"
    >
      <ProductSelect :field="line.at('product')" />
      <FormInput :field="line.at('quantity')" title="Quantity" type="number" />
      <div class="actions">
        <button type="button" aria-label="Move up" :aria-disabled="index === 0" @click="moveLine(lines, index, -1)">
          ↑
        </button>
        <button
          type="button"
          aria-label="Move down"
          :aria-disabled="index === lines.items.length - 1"
          @click="moveLine(lines, index, 1)"
        >
          ↓
        </button>
        <button type="button" aria-label="Remove" @click="removeLine(lines, index)">×</button>
      </div>
    </div>

    <div class="actions">
      <button :ref="lines.ref" type="button" @click="addLine(lines)">Add item</button>
      <span class="error" aria-live="polite">{{ lines.error?.message }}</span>
      <output class="total">Total {{ totalOf(lines) }}</output>
    </div>
  </fieldset>
</template>
