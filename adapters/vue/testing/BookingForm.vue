<script setup lang="ts">
import { formPlugin, rulesPlugin } from 'fieldtree/plugins';
import { useField, useInput, useRule, vuePlugin } from 'fieldtree/vue';

const props = defineProps<{ seatsLeft: number; save: (booking: { seats: number }) => unknown }>();

const form = useField({ seats: 2 }, [vuePlugin(), formPlugin(), rulesPlugin()]);
const seats = useInput(form.at('seats'), { type: 'number' });
const submit = form.handleSubmit(booking => props.save(booking));

useRule(form.at('seats'), count => count > props.seatsLeft && `Only ${props.seatsLeft} left`);
</script>

<template>
  <form novalidate @submit="submit">
    <input v-bind="seats.input" aria-label="Seats" />
    <span v-bind="seats.message">{{ seats.error?.message }}</span>
    <button :disabled="!form.isValid">Book</button>
  </form>
</template>
