import type { Field, Unsubscribe, ValueOf } from '../../core/types/index.js';

/** The props that `FieldRenderer` has in every framework. */
export interface RendererProps<F extends Field> {
  /** The field to show. */
  field: F;

  /** Also update when any event reaches the field, from the fields under it too. */
  eagerlyUpdated?: boolean | undefined;

  /** Called with the field's value after each change that is not transient. */
  onChange?: ((value: ValueOf<F>) => void) | undefined;
}

/** Adds only the subscribers that were asked for, since each makes every write under the field assemble its value. */
export function listen(
  field: Field,
  onEvent: (() => void) | false | undefined,
  onChange: ((value: any) => void) | false | undefined
): Unsubscribe {
  const stops = [
    onEvent && field.on('*', () => onEvent()),
    onChange &&
      field.on('change:value', event => {
        if (event.targetField === field && !field.isTransient) {
          onChange(field.value);
        }
      }),
  ];
  return () =>
    stops.forEach(stop => {
      if (stop) {
        stop();
      }
    });
}
