import Aura from '@primeuix/themes/aura';
import PrimeVue from 'primevue/config';
import { createApp } from 'vue';
import { createBooking, saved } from '../shared/booking.ts';
import { connectPage } from '../shared/page.ts';
import BookingControls from './BookingControls.vue';

const form = createBooking();

createApp(BookingControls, { form })
  .use(PrimeVue, { theme: { preset: Aura, options: { darkModeSelector: false } } })
  .mount(connectPage(form, saved));
