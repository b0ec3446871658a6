import type { FormField } from 'fieldtree/plugins';
import { FieldRenderer, useField, useFieldSelector, useFieldState, ValueAccessorContext } from 'fieldtree/react';
import { memo, useCallback } from 'react';
import type { Components } from '../../testing/kit.ts';

export { Booking } from './Booking.tsx';

/** A hook, since React Compiler may skip any other call. */
export function useReport<Args extends unknown[]>(report: ((...args: Args) => void) | undefined, ...args: Args) {
  'use no memo';
  report?.(...args);
}

export function State({ field, read, onRender }: Components['State']) {
  const view = useFieldState(field);
  useReport(onRender);

  return <output>{String(read(view))}</output>;
}

export function Selection({ field, select, isEqual, onRender }: Components['Selection']) {
  const selected = useFieldSelector(field, select, isEqual);
  useReport(onRender);

  return <output>{String(selected)}</output>;
}

export function Rendered({ read, onRender, ...props }: Components['Rendered']) {
  return <FieldRenderer {...props}>{field => (onRender?.(), (<output>{String(read(field))}</output>))}</FieldRenderer>;
}

export function Owner({ initialValue, plugins = [], onForm, onRender }: Components['Owner']) {
  const form = useField(initialValue, plugins);
  useReport(onForm, form);
  useReport(onRender);

  return <State field={form} read={view => JSON.stringify(view.value)} />;
}

export function Provided({ accessor, ...props }: Components['Provided']) {
  return (
    <ValueAccessorContext.Provider value={accessor}>
      <Owner {...props} />
    </ValueAccessorContext.Provider>
  );
}

export function Trip({ field, onText }: Components['Trip']) {
  const from = useFieldSelector(field.at('from'), from => from.value);
  const to = useFieldSelector(field.at('to'), to => to.value);
  useReport(onText, `${from} to ${to}`);

  return null;
}

const Guest = memo(function Guest(props: { field: FormField<string>; onRender: Components['Guests']['onRowRender'] }) {
  const guest = useFieldState(props.field);
  useReport(props.onRender, props.field);

  return (
    <li>
      <input value={guest.value} onChange={event => guest.setValue(event.target.value)} />
      {guest.error?.message}
    </li>
  );
});

export function Guests({ field, onRowRender }: Components['Guests']) {
  const guests = useFieldState(field);

  return (
    <ul>
      {guests.items.map(row => (
        <Guest key={row.id} field={row} onRender={onRowRender} />
      ))}
    </ul>
  );
}

export function Page({ visitor, shared, read, onChange, onMounting }: Components['Page']) {
  const greeting = useField({ text: `Hello, ${visitor}` });
  const onElement = useCallback(() => void onMounting?.(), [onMounting]);

  return (
    <main ref={onElement}>
      <State field={greeting.at('text')} read={view => view.value} />
      <State field={shared} read={read} />
      <Selection field={shared} select={read} />
      <Rendered field={shared} read={read} onChange={onChange} />
    </main>
  );
}
