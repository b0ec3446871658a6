import { useFieldState } from 'fieldtree/react';
import { Input } from '../react/Input.js';
import { form } from './form.js';

export function ReactPanel() {
  const view = useFieldState(form);

  return (
    <>
      <h2>React</h2>
      <Input field={form.at('name')} title="Name" />
      <Input field={form.at('seats')} title="Seats" type="number" />
      <div className="actions">
        <button aria-disabled={!view.canUndo} onClick={form.undo}>
          Undo
        </button>
        <span role="status">{view.isDirty && 'Edited'}</span>
      </div>
    </>
  );
}
