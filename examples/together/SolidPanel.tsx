/** @jsxImportSource solid-js */
import { useFieldState } from 'fieldtree/solid';
import { Input } from '../solid/Input.js';
import { form } from './form.js';

export function SolidPanel() {
  const view = useFieldState(form);

  return (
    <>
      <h2>Solid</h2>
      <Input field={form.at('name')} title="Name" />
      <Input field={form.at('seats')} title="Seats" type="number" />
      <div class="actions">
        <button aria-disabled={!view.canUndo} onClick={form.undo}>
          Undo
        </button>
        <span role="status">{view.isDirty && 'Edited'}</span>
      </div>
    </>
  );
}
