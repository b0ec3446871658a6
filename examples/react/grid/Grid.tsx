import { mountDevtools } from 'fieldtree/devtools';
import { type FormField, formPlugin } from 'fieldtree/plugins';
import { FieldRenderer, useField, useFieldState, useInput } from 'fieldtree/react';
import { zodPlugin } from 'fieldtree/zod';
import { useEffect, useState } from 'react';
import { z } from 'zod';
import { RenderCount } from '../RenderCount.js';
import { Stopwatch } from './Stopwatch.js';
import './grid.css';

const COLUMNS = [...'ABCDEFGHIJ'];

const schema = z.array(z.array(z.string().regex(/^\d{0,4}$/, 'Up to four digits')));

const emptySheet = () => Array.from({ length: 500 }, () => COLUMNS.map(() => ''));

export function Grid() {
  const sheet = useField(emptySheet, [zodPlugin(schema), formPlugin({ validateOn: 'change' })]);
  const { items } = useFieldState(sheet);

  return (
    <div className="card">
      <dl className="meters">
        <Stopwatch />
        <div>
          <dt>Errors</dt>
          <FieldRenderer field={sheet}>{sheet => <dd>{sheet.errorCount}</dd>}</FieldRenderer>
        </div>
      </dl>
      <DevtoolsSwitch sheet={sheet} />
      <div className="sheet">
        {items.map((row, y) => (
          <div key={row.id}>
            {COLUMNS.map((column, x) => (
              <Cell key={column} field={row.at(x)} title={`${column}${y + 1}`} />
            ))}
          </div>
        ))}
      </div>
    </div>
  );
}

function DevtoolsSwitch({ sheet }: { sheet: FormField }) {
  const [isOn, setIsOn] = useState(false);

  useEffect(() => (isOn ? mountDevtools(sheet) : undefined), [sheet, isOn]);

  return (
    <label className="choice">
      <input type="checkbox" checked={isOn} onChange={event => setIsOn(event.target.checked)} /> Show devtools
    </label>
  );
}

function Cell({ field, title }: { field: FormField<string>; title: string }) {
  const { input, message, error } = useInput(field);

  return (
    <div className="cell">
      <input {...input} aria-label={title} placeholder={title} inputMode="numeric" autoComplete="off" />
      <RenderCount />
      <span {...message} className="error">
        {error?.message}
      </span>
    </div>
  );
}
