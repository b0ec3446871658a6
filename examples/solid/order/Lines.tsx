/** @jsxImportSource solid-js */
import type { FormField } from 'fieldtree/plugins';
import { useInput } from 'fieldtree/solid';
import { For } from 'solid-js';
import { addLine, type LineValue, moveLine, offerOf, removeLine, totalOf } from '../../shared/order.js';
import { type Product, PRODUCTS } from '../../shared/shop.js';
import { Input } from '../Input.js';

export function Lines(props: { lines: FormField<LineValue[]> }) {
  return (
    <fieldset>
      <legend>Items</legend>

      <For each={props.lines.items}>
        {(line, index) => (
          <div class="line" role="group" aria-label={`Item ${index() + 1}`}>
            <ProductSelect field={line.at('product')} />
            <Input field={line.at('quantity')} title="Quantity" type="number" />
            <div class="actions">
              <button
                type="button"
                aria-label="Move up"
                aria-disabled={index() === 0}
                onClick={() => moveLine(props.lines, index(), -1)}
              >
                ↑
              </button>
              <button
                type="button"
                aria-label="Move down"
                aria-disabled={index() === props.lines.items.length - 1}
                onClick={() => moveLine(props.lines, index(), 1)}
              >
                ↓
              </button>
              <button type="button" aria-label="Remove" onClick={() => removeLine(props.lines, index())}>
                ×
              </button>
            </div>
          </div>
        )}
      </For>

      <div class="actions">
        <button type="button" ref={props.lines.ref} onClick={() => addLine(props.lines)}>
          Add item
        </button>
        <span class="error" aria-live="polite">
          {props.lines.error?.message}
        </span>
        <output class="total">Total {totalOf(props.lines)}</output>
      </div>
    </fieldset>
  );
}

function ProductSelect(props: { field: FormField<Product> }) {
  const { input, label } = useInput(() => props.field);

  return (
    <div class="field">
      <label {...label}>Product</label>
      <select {...input}>
        <For each={PRODUCTS}>{product => <option value={product}>{offerOf(product)}</option>}</For>
      </select>
    </div>
  );
}
