import { formPlugin } from 'fieldtree/plugins';
import { useField, useFieldState, useInput } from 'fieldtree/solid';
import { zodPlugin } from 'fieldtree/zod';
import { render } from 'solid-js/web';

function Text(props) {
  const { input, label, message, error } = useInput(props.field);

  return (
    <p>
      <label {...label}>{props.field.key}</label>
      <input {...input} />
      <span {...message}>{error()?.message}</span>
    </p>
  );
}

function Form(props) {
  const form = useField(props.values, [zodPlugin(props.schema), formPlugin({ validateOn: 'change' })]);
  const state = useFieldState(form);

  return (
    <form>
      {props.names.map(name => (
        <Text field={form.at(name)} />
      ))}
      <button disabled={!state.isDirty}>Save</button>
    </form>
  );
}

export function mountForm(container, props) {
  return render(() => <Form {...props} />, container);
}
