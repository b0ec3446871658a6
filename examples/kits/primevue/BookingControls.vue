<script setup lang="ts">
import { formatISO, parseISO } from 'date-fns';
import {
  Checkbox,
  DatePicker,
  InputNumber,
  InputText,
  MultiSelect,
  RadioButton,
  RadioButtonGroup,
  Select,
} from 'primevue';
import { useControl } from 'fieldtree/vue';
import { createBooking, extras as extraOptions, payments, rooms } from '../shared/booking.ts';
import FieldRow from '../shared/FieldRow.vue';

const { form } = defineProps<{ form: ReturnType<typeof createBooking> }>();

const name = useControl(() => form.at('name'));
const guests = useControl(() => form.at('guests'));
const room = useControl(() => form.at('room'));
const extras = useControl(() => form.at('extras'));
const terms = useControl(() => form.at('terms'));
const payment = useControl(() => form.at('payment'));
const arrival = useControl(() => form.at('arrival'), {
  format: day => (day ? parseISO(day) : null),
  parse: date => formatISO(date, { representation: 'date' }),
});
</script>

<template>
  <FieldRow :of="name" title="Name">
    <InputText v-bind="name.control" :invalid="!!name.error" />
  </FieldRow>
  <FieldRow :of="guests" title="Guests">
    <InputNumber v-bind="guests.control" :id="undefined" :input-id="guests.control.id" :invalid="!!guests.error" />
  </FieldRow>
  <FieldRow :of="room" title="Room">
    <Select v-bind="room.control" aria-label="Room" :invalid="!!room.error" :options="rooms" />
  </FieldRow>
  <FieldRow :of="extras" title="Extras">
    <MultiSelect v-bind="extras.control" aria-label="Extras" :invalid="!!extras.error" :options="extraOptions" />
  </FieldRow>
  <FieldRow :of="terms" title="I accept the terms">
    <Checkbox v-bind="terms.control" :id="undefined" :input-id="terms.control.id" :invalid="!!terms.error" binary />
  </FieldRow>
  <FieldRow :of="payment" title="Payment">
    <RadioButtonGroup v-bind="payment.control" role="radiogroup" aria-label="Payment">
      <label v-for="option in payments" :key="option" class="choice">
        <RadioButton :value="option" :disabled="payment.control.disabled" :invalid="!!payment.error" />
        {{ option }}
      </label>
    </RadioButtonGroup>
  </FieldRow>
  <FieldRow :of="arrival" title="Arrival">
    <DatePicker v-bind="arrival.control" :id="undefined" :input-id="arrival.control.id" :invalid="!!arrival.error" />
  </FieldRow>
</template>
