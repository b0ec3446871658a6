/** @jsxImportSource solid-js */
import { Input } from '../solid/Input.js';
import { form } from './form.js';

export function SolidPanel() {
  return (
    <>
      <h2>Solid</h2>
      <Input field={form.at('name')} title="Name" />
      <Input field={form.at('seats')} title="Seats" type="number" />
      <div class="actions">
        <button aria-disabled={!form.canUndo} onClick={form.undo}>
          Undo
        </button>
        <span role="status">{form.isDirty && 'Edited'}</span>
      </div>
    </>
  );
}
