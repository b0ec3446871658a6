// What the React contenders share. The markup is made by plain functions, so that it adds no component.

import { createRoot } from 'react-dom/client';
import { renders } from './renders.js';

export function mounter(Component) {
  return (container, props) => {
    const root = createRoot(container);

    root.render(<Component {...props} />);
    return () => root.unmount();
  };
}

export function textField(name, inputProps, error) {
  const id = `${name}-input`;
  const messageId = `${name}-message`;

  renders.count++;
  return (
    <p>
      <label htmlFor={id}>{name}</label>
      <input
        {...inputProps}
        id={id}
        name={name}
        aria-invalid={!!error}
        aria-describedby={error ? messageId : undefined}
      />
      <span id={messageId} aria-live="polite">
        {error}
      </span>
    </p>
  );
}

export function saveButton(isDirty) {
  renders.count++;
  return <button disabled={!isDirty}>Save</button>;
}

export function formOf(fields, button, onSubmit = event => event.preventDefault()) {
  renders.count++;
  return (
    <form onSubmit={onSubmit} noValidate>
      {fields}
      {button}
    </form>
  );
}

export function rowOf(cells) {
  renders.count++;
  return <li>{cells}</li>;
}

export function cellOf(inputProps) {
  renders.count++;
  return <input {...inputProps} />;
}
