/** @jsxImportSource solid-js */
import { FieldRenderer, useField, useFieldSelector, useFieldState, ValueAccessorContext } from 'fieldtree/solid';
import { createMemo, For, untrack } from 'solid-js';
import type { Components } from '../../testing/kit.ts';
import { onMount, providerOf } from './version.ts';

export { Booking } from './Booking.tsx';

function report(text: unknown, onRender: (() => void) | undefined): string {
  onRender?.();
  return String(text);
}

export function State(props: Components['State']) {
  const view = useFieldState(() => props.field);

  return <output>{report(props.read(view), props.onRender)}</output>;
}

export function Selection(props: Components['Selection']) {
  const selected = useFieldSelector(
    () => props.field,
    field => props.select(field),
    untrack(() => props.isEqual)
  );
  return <output>{report(selected(), props.onRender)}</output>;
}

export function Rendered(props: Components['Rendered']) {
  return (
    <FieldRenderer field={props.field} eagerlyUpdated={props.eagerlyUpdated} onChange={props.onChange}>
      {view => <output>{report(props.read(view), props.onRender)}</output>}
    </FieldRenderer>
  );
}

export function Owner(props: Components['Owner']) {
  const { initialValue, plugins, onForm, onRender } = untrack(() => ({ ...props }));
  const form = useField(initialValue, plugins ?? []);
  onForm?.(form);
  onRender?.();

  return <State field={form} read={view => JSON.stringify(view.value)} />;
}

export function Provided(props: Components['Provided']) {
  const accessor = untrack(() => props.accessor);
  const Provider = providerOf(ValueAccessorContext);

  return (
    <Provider value={accessor}>
      <Owner {...props} />
    </Provider>
  );
}

export function Trip(props: Components['Trip']) {
  const from = useFieldSelector(
    () => props.field.at('from'),
    from => from.value
  );
  const to = useFieldSelector(
    () => props.field.at('to'),
    to => to.value
  );
  createMemo(() => props.onText(`${from()} to ${to()}`));

  return null;
}

export function Guests(props: Components['Guests']) {
  const guests = useFieldState(() => props.field);

  return (
    <ul>
      <For each={guests.items}>
        {row => {
          const guest = useFieldState(row);
          createMemo(() => [guest.value, guest.error, props.onRowRender?.(row)]);

          return (
            <li>
              <input value={guest.value} onInput={event => guest.setValue(event.target.value)} />
              {guest.error?.message}
            </li>
          );
        }}
      </For>
    </ul>
  );
}

export function Page(props: Components['Page']) {
  const greeting = useField(() => ({ text: `Hello, ${props.visitor}` }));
  onMount(() => props.onMounting?.());

  return (
    <main>
      <State field={greeting.at('text')} read={view => view.value} />
      <State field={props.shared} read={props.read} />
      <Selection field={props.shared} select={props.read} />
      <Rendered field={props.shared} read={props.read} onChange={props.onChange} />
    </main>
  );
}
