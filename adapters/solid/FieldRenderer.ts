import { signal } from '@preact/signals-core';
import { createComputed, type JSX, onCleanup } from 'solid-js';
import { isServer } from 'solid-js/web';
import { expectFunction } from '../../core/calls/index.js';
import type { Field } from '../../core/types/index.js';
import { listen, type RendererProps } from '../shared/renderer.js';
import { createView } from '../shared/view.js';
import { observe, useCurrentField } from './observer.js';

/** The props of `FieldRenderer`. */
export interface FieldRendererProps<F extends Field = Field> extends RendererProps<F> {
  /** Is given a view of the field. It runs once, as a component does. */
  children: (view: F) => JSX.Element;
}

/** Renders a function of a field's view. */
export function FieldRenderer<F extends Field>(props: FieldRendererProps<F>): JSX.Element {
  const { children } = props;
  const current = useCurrentField(() => props.field, 'FieldRenderer');
  const lastEvent = signal({});
  expectFunction(children, 'FieldRenderer');

  if (!isServer) {
    createComputed(() => {
      onCleanup(listen(current(), props.eagerlyUpdated && (() => (lastEvent.value = {})), props.onChange));
    });
  }
  // Running the function again would replace its elements, so an event repeats only the reads of the view.
  return children(
    createView(current, source => {
      observe(source);
      observe(lastEvent);
    })
  );
}
