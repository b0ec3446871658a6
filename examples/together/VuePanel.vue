<script setup lang="ts">
import { useFieldState } from 'fieldtree/vue';
import FormInput from '../vue/FormInput.vue';
import { form } from './form.js';

const view = useFieldState(form);
</script>

<template>
  <h2>Vue</h2>
  <FormInput :field="form.at('name')" title="Name" />
  <FormInput :field="form.at('seats')" title="Seats" type="number" />
  <div class="actions">
    <button :aria-disabled="!view.canUndo" @click="form.undo">Undo</button>
    <span role="status">{{ view.isDirty ? 'Edited' : '' }}</span>
  </div>
</template>
