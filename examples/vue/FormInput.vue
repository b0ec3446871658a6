<script setup lang="ts" generic="Value">
import type { FormField } from 'fieldtree/plugins';
import { useInput } from 'fieldtree/vue';
import { toRefs } from 'vue';

const props = defineProps<{ field: FormField<Value>; title: string; type?: string; autocomplete?: string }>();

const { input, label, message, error } = toRefs(
  useInput(
    () => props.field,
    () => ({ type: props.type })
  )
);
</script>

<template>
  <div class="field">
    <label v-bind="label">{{ title }}</label>
    <span class="note"><slot /></span>
    <input v-bind="input" :autocomplete />
    <span v-bind="message" class="error">{{ error?.message }}</span>
  </div>
</template>
