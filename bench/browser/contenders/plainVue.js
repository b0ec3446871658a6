import { computed, h, reactive, ref } from 'vue';
import { checkText } from '../../schemas.js';
import { mounter, textField } from '../vue.js';

const Text = {
  props: ['name', 'initial', 'dirtyNames'],
  setup({ name, initial, dirtyNames }) {
    const text = ref(initial);
    const error = ref();

    function onInput({ target: { value } }) {
      text.value = value;
      error.value = checkText(value);
      dirtyNames[value === initial ? 'delete' : 'add'](name);
    }
    return () => textField(name, { value: text.value, onInput }, error.value);
  },
};

export const mountForm = mounter(({ values }) => {
  const dirtyNames = reactive(new Set());
  const isDirty = computed(() => dirtyNames.size > 0);

  return { field: name => h(Text, { name, initial: values[name], dirtyNames }), isDirty: () => isDirty.value };
});
