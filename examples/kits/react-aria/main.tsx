import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { createBooking, extras, payments, rooms, saved } from '../shared/booking.ts';
import { connectPage } from '../shared/page.ts';
import {
  CheckboxControl,
  DateControl,
  MultipleControl,
  NumberControl,
  RadioControl,
  SelectControl,
  TextControl,
} from './controls.tsx';
import '../shared/unstyled.css';

const form = createBooking();

createRoot(connectPage(form, saved)).render(
  <StrictMode>
    <TextControl field={form.at('name')} title="Name" />
    <NumberControl field={form.at('guests')} title="Guests" />
    <SelectControl field={form.at('room')} title="Room" options={rooms} />
    <MultipleControl field={form.at('extras')} title="Extras" options={extras} />
    <CheckboxControl field={form.at('terms')} title="I accept the terms" />
    <RadioControl field={form.at('payment')} title="Payment" options={payments} />
    <DateControl field={form.at('arrival')} title="Arrival" />
  </StrictMode>
);
