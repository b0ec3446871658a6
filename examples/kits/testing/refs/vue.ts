import Aura from '@primeuix/themes/aura';
import { ElCheckbox, ElDatePicker, ElInput, ElInputNumber, ElRadioGroup, ElSelect } from 'element-plus';
import 'element-plus/dist/index.css';
import type { FormField } from 'fieldtree/plugins';
import { useFieldSelector } from 'fieldtree/vue';
import { Checkbox, DatePicker, InputNumber, InputText, MultiSelect, RadioButton, Select } from 'primevue';
import PrimeVue from 'primevue/config';
import { type Component, createApp, defineComponent, h } from 'vue';
import { type Booking, type createBooking, extras, payments, rooms } from '../../shared/booking.ts';

type Row = [key: keyof Booking, title: string, component: Component, props?: object];

const optionsOf = (values: string[]) => values.map(value => ({ value, label: value }));

const rows: Record<string, Row[]> = {
  PrimeVue: [
    ['name', 'Name', InputText],
    ['guests', 'Guests', InputNumber],
    ['room', 'Room', Select, { options: rooms }],
    ['extras', 'Extras', MultiSelect, { options: extras }],
    ['terms', 'I accept the terms', Checkbox, { binary: true }],
    ['payment', 'Payment', RadioButton, { value: 'Card' }],
    ['arrival', 'Arrival', DatePicker, { updateModelType: 'string', dateFormat: 'yy-mm-dd' }],
  ],
  'Element Plus': [
    ['name', 'Name', ElInput],
    ['guests', 'Guests', ElInputNumber],
    ['room', 'Room', ElSelect, { options: optionsOf(rooms) }],
    ['extras', 'Extras', ElSelect, { options: optionsOf(extras), multiple: true }],
    ['terms', 'I accept the terms', ElCheckbox],
    ['payment', 'Payment', ElRadioGroup, { options: optionsOf(payments) }],
    ['arrival', 'Arrival', ElDatePicker, { valueFormat: 'YYYY-MM-DD' }],
  ],
};

function rowComponent(kit: string, field: FormField<any>, [, title, component, props]: Row): Component {
  return defineComponent(() => {
    const value = useFieldSelector(field, () => field.value);
    const isInvalid = useFieldSelector(field, () => field.isInvalid);

    return () =>
      h('div', { class: 'field' }, [
        title,
        h(component, {
          ...props,
          ...(kit === 'PrimeVue' && { invalid: isInvalid.value }),
          ref: field.ref,
          modelValue: value.value,
          'onUpdate:modelValue': field.setValue,
        }),
      ]);
  });
}

export function mount(kit: string, form: ReturnType<typeof createBooking>, container: Element): void {
  const components = rows[kit]!.map(row => rowComponent(kit, form.at(row[0]), row));

  createApp(() => components.map(component => h(component)))
    .use(PrimeVue, { theme: { preset: Aura } })
    .mount(container);
}
