<script setup lang="ts">
import {
  ElCheckbox,
  ElDatePicker,
  ElInput,
  ElInputNumber,
  ElOption,
  ElRadio,
  ElRadioGroup,
  ElSelect,
} from 'element-plus';
import { useControl } from 'fieldtree/vue';
import { createBooking, extras as extraOptions, payments, rooms } from '../shared/booking.ts';
import FieldRow from '../shared/FieldRow.vue';

const { form } = defineProps<{ form: ReturnType<typeof createBooking> }>();

const name = useControl(() => form.at('name'));
const guests = useControl(() => form.at('guests'));
const room = useControl(() => form.at('room'));
const extras = useControl(() => form.at('extras'));
const terms = useControl(() => form.at('terms'));
const payment = useControl(() => form.at('payment'), { format: value => value ?? undefined });
const arrival = useControl(() => form.at('arrival'));
</script>

<template>
  <FieldRow :of="name" title="Name">
    <ElInput v-bind="name.control" />
  </FieldRow>
  <FieldRow :of="guests" title="Guests">
    <ElInputNumber v-bind="guests.control" />
  </FieldRow>
  <FieldRow :of="room" title="Room">
    <ElSelect v-bind="room.control">
      <ElOption v-for="option in rooms" :key="option" :value="option" />
    </ElSelect>
  </FieldRow>
  <FieldRow :of="extras" title="Extras">
    <ElSelect v-bind="extras.control" multiple>
      <ElOption v-for="option in extraOptions" :key="option" :value="option" />
    </ElSelect>
  </FieldRow>
  <FieldRow :of="terms" title="I accept the terms">
    <ElCheckbox v-bind="terms.control" />
  </FieldRow>
  <FieldRow :of="payment" title="Payment">
    <ElRadioGroup v-bind="payment.control" aria-label="Payment">
      <ElRadio v-for="option in payments" :key="option" :value="option">{{ option }}</ElRadio>
    </ElRadioGroup>
  </FieldRow>
  <FieldRow :of="arrival" title="Arrival">
    <ElDatePicker v-bind="arrival.control" value-format="YYYY-MM-DD" />
  </FieldRow>
</template>
