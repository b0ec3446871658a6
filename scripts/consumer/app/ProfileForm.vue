<script setup lang="ts">
import { useInput } from 'fieldtree/vue';
import { useProfile } from './vue.js';

const form = useProfile();
const name = useInput(form.at('name'));
const submit = form.handleSubmit(profile => profile.name.trim());
</script>

<template>
  <form @submit="submit">
    <input v-bind="name.input" /> <span v-bind="name.message">{{ name.error?.message }}</span>
  </form>
</template>
