import { useField, useForm } from 'vee-validate';
import { computed, h } from 'vue';
import { checkText } from '../../schemas.js';
import { mounter, textField } from '../vue.js';

const Text = {
  props: ['name'],
  setup({ name }) {
    const { value, errorMessage, handleChange, handleBlur } = useField(name, text => checkText(text) ?? true);

    return () => textField(name, { value: value.value, onInput: handleChange, onBlur: handleBlur }, errorMessage.value);
  },
};

export const mountForm = mounter(({ values }) => {
  const { meta } = useForm({ initialValues: values });
  const isDirty = computed(() => meta.value.dirty);

  return { field: name => h(Text, { name }), isDirty: () => isDirty.value };
});
