<script setup lang="ts" generic="Value">
import type { FormField } from 'fieldtree/plugins';
import { useInput } from 'fieldtree/vue';

const props = defineProps<{ field: FormField<Value>; title: string; type?: string }>();
const { input, label, message, error } = toRefs(
  useInput(
    () => props.field,
    () => ({ type: props.type, dateFormat: 'object' })
  )
);
</script>

<template>
  <p>
    <label v-bind="label">{{ title }}</label> <input v-bind="input" />
    <span v-bind="message">{{ error?.message }}</span>
  </p>
</template>
