import { createApp } from 'vue';
import { createBooking, saved } from '../shared/booking.ts';
import { connectPage } from '../shared/page.ts';
import BookingControls from './BookingControls.vue';
import 'element-plus/dist/index.css';

const form = createBooking();

createApp(BookingControls, { form }).mount(connectPage(form, saved));
