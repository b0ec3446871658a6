// Controls that are bound with no `useControl`: by a value, a change handler and `field.ref`.

import { createBooking } from '../../shared/booking.ts';

const kit = new URLSearchParams(location.search).get('kit')!;
const form = createBooking();
const { mount } = await (kit === 'PrimeVue' || kit === 'Element Plus' ? import('./vue.ts') : import('./react.tsx'));

document.querySelector('form')!.onsubmit = form.handleSubmit(() => {});
Object.assign(window, { form });
mount(kit, form, document.querySelector('#controls')!);
