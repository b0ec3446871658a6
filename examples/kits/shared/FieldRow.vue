<script setup lang="ts">
import type { Issue } from 'fieldtree/plugins';
import type { UseControlResult } from 'fieldtree/vue';

defineProps<{ of: Omit<UseControlResult<unknown, Issue>, 'control'>; title: string }>();
</script>

<template>
  <div class="field">
    <label v-bind="of.label">{{ title }}</label>
    <slot />
    <span v-bind="of.message" class="error">{{ of.error?.message }}</span>
  </div>
</template>
