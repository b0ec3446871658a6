<script setup lang="ts">
import type { FormField } from 'fieldtree/plugins';
import { useInput } from 'fieldtree/vue';

const props = defineProps<{ field: FormField<string>; title: string }>();
const { input, label, message, error } = toRefs(useInput(() => props.field));
</script>

<template>
  <p>
    <label v-bind="label">{{ title }}</label> <textarea v-bind="input" />
    <span v-bind="message">{{ error?.message }}</span>
  </p>
</template>
