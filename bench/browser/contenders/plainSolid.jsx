import { batch, createSignal } from 'solid-js';
import { render } from 'solid-js/web';
import { checkText } from '../../schemas.js';

function Text({ name, initial, onEdit }) {
  const [value, setValue] = createSignal(initial);
  const [error, setError] = createSignal();
  const messageId = `${name}-message`;

  const onInput = ({ target: { value } }) =>
    batch(() => {
      setValue(value);
      setError(checkText(value));
      onEdit(name, value !== initial);
    });

  return (
    <p>
      <label for={`${name}-input`}>{name}</label>
      <input
        id={`${name}-input`}
        name={name}
        value={value()}
        onInput={onInput}
        aria-invalid={!!error()}
        aria-describedby={error() && messageId}
      />
      <span id={messageId} aria-live="polite">
        {error()}
      </span>
    </p>
  );
}

function Form({ names, values }) {
  const [isDirty, setDirty] = createSignal(false);
  const dirtyNames = new Set();

  function onEdit(name, isChanged) {
    dirtyNames[isChanged ? 'add' : 'delete'](name);
    setDirty(dirtyNames.size > 0);
  }
  return (
    <form>
      {names.map(name => (
        <Text name={name} initial={values[name]} onEdit={onEdit} />
      ))}
      <button disabled={!isDirty()}>Save</button>
    </form>
  );
}

export function mountForm(container, props) {
  return render(() => <Form {...props} />, container);
}
