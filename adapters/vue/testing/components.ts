import {
  FieldRenderer,
  provideValueAccessor,
  useField,
  useFieldModel,
  useFieldSelector,
  useFieldState,
} from 'fieldtree/vue';
import { defineComponent, onMounted, watchEffect } from 'vue';

export { default as Booking } from './BookingForm.vue';

export const State = defineComponent({
  props: ['field', 'read', 'onRender'],
  setup: props => ({ view: useFieldState(() => props.field) }),
  template: '<output>{{ (onRender?.(), String(read(view))) }}</output>',
});

export const Selection = defineComponent({
  props: ['field', 'select', 'isEqual', 'onRender'],
  setup: props => ({
    selected: useFieldSelector(
      () => props.field,
      field => props.select(field),
      props.isEqual
    ),
  }),
  template: '<output>{{ (onRender?.(), String(selected)) }}</output>',
});

export const Rendered = defineComponent({
  components: { FieldRenderer },
  props: ['field', 'read', 'onRender', 'eagerlyUpdated', 'onChange'],
  template: `
    <FieldRenderer :field :eagerlyUpdated @change="onChange" v-slot="view">
      <output>{{ (onRender?.(), String(read(view))) }}</output>
    </FieldRenderer>`,
});

export const Owner = defineComponent({
  components: { State },
  props: ['initialValue', 'plugins', 'onForm', 'onRender'],
  setup: props => ({ form: useField(props.initialValue, props.plugins) }),
  template: '<State :field="(onRender?.(), onForm?.(form), form)" :read="view => JSON.stringify(view.value)" />',
});

export const Provided = defineComponent({
  components: { Owner },
  props: ['accessor'],
  setup: props => provideValueAccessor(props.accessor),
  template: '<Owner />',
});

export const Trip = defineComponent({
  props: ['field', 'onText'],
  setup(props) {
    const from = useFieldSelector(props.field.at('from'), from => from.value);
    const to = useFieldSelector(props.field.at('to'), to => to.value);

    watchEffect(() => props.onText(`${from.value} to ${to.value}`));
    return () => null;
  },
});

const Guest = defineComponent({
  props: ['field', 'onRender'],
  setup: props => ({ guest: useFieldState(() => props.field), model: useFieldModel(() => props.field) }),
  template: '<li><input v-model="model">{{ (onRender?.(field), guest.error?.message) }}</li>',
});

export const Guests = defineComponent({
  components: { Guest },
  props: ['field', 'onRowRender'],
  setup: props => ({ guests: useFieldState(() => props.field) }),
  template: '<ul><Guest v-for="row in guests.items" :key="row.id" :field="row" :onRender="onRowRender" /></ul>',
});

export const Page = defineComponent({
  components: { State, Selection, Rendered },
  props: ['visitor', 'shared', 'read', 'onChange', 'onMounting'],
  setup(props) {
    onMounted(() => props.onMounting?.());
    return { greeting: useField({ text: `Hello, ${props.visitor}` }) };
  },
  template: `
    <main>
      <State :field="greeting.at('text')" :read="view => view.value" />
      <State :field="shared" :read />
      <Selection :field="shared" :select="read" />
      <Rendered :field="shared" :read @change="onChange" />
    </main>`,
});
