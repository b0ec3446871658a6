import { formPlugin } from 'fieldtree/plugins';
import { useField, useFieldState, useInput } from 'fieldtree/vue';
import { zodPlugin } from 'fieldtree/zod';
import { h } from 'vue';
import { renders } from '../renders.js';
import { mounter } from '../vue.js';

const Text = {
  props: ['field'],
  setup(props) {
    const text = useInput(() => props.field);

    return () => {
      renders.count++;
      return h('p', [
        h('label', text.label, props.field.key),
        h('input', text.input),
        h('span', text.message, text.error?.message),
      ]);
    };
  },
};

export const mountForm = mounter(({ values, schema }) => {
  const form = useField(values, [zodPlugin(schema), formPlugin({ validateOn: 'change' })]);
  const state = useFieldState(form);

  return { field: name => h(Text, { field: form.at(name) }), isDirty: () => state.isDirty };
});
