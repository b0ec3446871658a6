// What the Vue contenders share.

import { createApp, h } from 'vue';
import { renders } from './renders.js';

/** `setup` gets the form's props, and returns `{ field(name), isDirty() }`. */
export function mounter(setup) {
  return (container, props) => {
    const app = createApp({
      setup() {
        const { field, isDirty } = setup(props);
        const Save = () => (renders.count++, h('button', { disabled: !isDirty() }, 'Save'));

        return () => (renders.count++, h('form', [...props.names.map(field), h(Save)]));
      },
    });
    app.mount(container);
    return () => app.unmount();
  };
}

export function textField(name, inputProps, error) {
  const messageId = `${name}-message`;

  renders.count++;
  return h('p', [
    h('label', { for: `${name}-input` }, name),
    h('input', {
      ...inputProps,
      id: `${name}-input`,
      name,
      'aria-invalid': !!error,
      'aria-describedby': error ? messageId : undefined,
    }),
    h('span', { id: messageId, 'aria-live': 'polite' }, error),
  ]);
}
