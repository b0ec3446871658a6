import { signal } from '@preact/signals-core';
import { type Component, createMemo, onCleanup, untrack } from 'solid-js';
import { expectFunction } from '../../core/calls/index.js';
import type { Field } from '../../core/types/index.js';
import { createFollowingView } from '../shared/followingView.js';
import type { Observe } from '../shared/readers.js';
import { listen, type RendererProps } from '../shared/renderer.js';
import { isServer } from './compat.js';
import { observe, useCurrentField } from './observer.js';

/** The props of `FieldRenderer`. */
export interface FieldRendererProps<F extends Field = Field> extends RendererProps<F> {
  /** Is given a view of the field. It runs once, as a component does. */
  children: (view: F) => ReturnType<Component>;
}

/** Renders a function of a field's view. */
export function FieldRenderer<F extends Field>(props: FieldRendererProps<F>): ReturnType<Component> {
  const children = untrack(() => props.children);
  const current = useCurrentField(() => props.field, 'FieldRenderer');
  const lastEvent = signal({});
  expectFunction(children, 'FieldRenderer');

  // A memo runs at once, in time for what the children write.
  createMemo(() => {
    if (!isServer) {
      onCleanup(listen(current(), props.eagerlyUpdated && (() => (lastEvent.value = {})), props.onChange));
    }
  });

  const observeWithEvents: Observe = source => {
    observe(source);
    observe(lastEvent);
  };

  // Running the function again would replace its elements, so an event repeats only the reads of the view.
  return children(createFollowingView(current, observeWithEvents, untrack));
}
