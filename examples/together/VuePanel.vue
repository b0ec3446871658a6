<script setup lang="ts">
import FormInput from '../vue/FormInput.vue';
import { form } from './form.js';
</script>

<template>
  <h2>Vue</h2>
  <FormInput :field="form.at('name')" title="Name" />
  <FormInput :field="form.at('seats')" title="Seats" type="number" />
  <div class="actions">
    <button :aria-disabled="!form.canUndo" @click="form.undo">Undo</button>
    <span role="status">{{ form.isDirty ? 'Edited' : '' }}</span>
  </div>
</template>
