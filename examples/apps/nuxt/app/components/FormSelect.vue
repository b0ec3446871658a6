<script setup lang="ts" generic="Value extends string">
import type { FormField } from 'fieldtree/plugins';
import { useInput } from 'fieldtree/vue';

const props = defineProps<{ field: FormField<Value>; title: string; options: readonly Value[] }>();
const select = useInput(() => props.field);
</script>

<template>
  <p>
    <label v-bind="select.label">{{ title }}</label>
    <select v-bind="select.input">
      <option v-for="value in options" :key="value" v-bind="select.option(value)">{{ value }}</option>
    </select>
    <span v-bind="select.message">{{ select.error?.message }}</span>
  </p>
</template>
