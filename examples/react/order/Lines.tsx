import type { FormField } from 'fieldtree/plugins';
import { FieldRenderer, useFieldState, useInput } from 'fieldtree/react';
import { addLine, type LineValue, moveLine, offerOf, removeLine, totalOf } from '../../shared/order.js';
import { type Product, PRODUCTS } from '../../shared/shop.js';
import { Input } from '../Input.js';

export function Lines({ lines }: { lines: FormField<LineValue[]> }) {
  const { items, error } = useFieldState(lines);

  return (
    <fieldset>
      <legend>Items</legend>

      {items.map((line, index) => (
        <div key={line.id} className="line" role="group" aria-label={`Item ${index + 1}`}>
          <ProductSelect field={line.at('product')} />
          <Input field={line.at('quantity')} title="Quantity" type="number" />
          <div className="actions">
            <button
              type="button"
              aria-label="Move up"
              aria-disabled={index === 0}
              onClick={() => moveLine(lines, index, -1)}
            >
              ↑
            </button>
            <button
              type="button"
              aria-label="Move down"
              aria-disabled={index === items.length - 1}
              onClick={() => moveLine(lines, index, 1)}
            >
              ↓
            </button>
            <button type="button" aria-label="Remove" onClick={() => removeLine(lines, index)}>
              ×
            </button>
          </div>
        </div>
      ))}

      <div className="actions">
        <button type="button" ref={lines.ref} onClick={() => addLine(lines)}>
          Add item
        </button>
        <span className="error" aria-live="polite">
          {error?.message}
        </span>
        <FieldRenderer field={lines}>
          {lines => <output className="total">Total {totalOf(lines)}</output>}
        </FieldRenderer>
      </div>
    </fieldset>
  );
}

function ProductSelect({ field }: { field: FormField<Product> }) {
  const { input, label } = useInput(field);

  return (
    <div className="field">
      <label {...label}>Product</label>
      <select {...input}>
        {PRODUCTS.map(product => (
          <option key={product} value={product}>
            {offerOf(product)}
          </option>
        ))}
      </select>
    </div>
  );
}
