import { signal } from '@preact/signals-core';
import { type ReactNode, useRef, useState } from 'react';
import { expectFunction } from '../../core/calls/index.js';
import { eventStarted, type Form, nodeOf } from '../../core/tree/index.js';
import type { Field } from '../../core/types/index.js';
import { listen, type RendererProps } from '../shared/renderer.js';
import { type Trace, trace } from '../shared/trace.js';
import { watch } from '../shared/watch.js';
import { readOnServer } from './serverState.js';
import { useEarlyEffect } from './useEarlyEffect.js';
import { useStore } from './useStore.js';

/** The props of `FieldRenderer`. */
export interface FieldRendererProps<F extends Field = Field> extends RendererProps<F> {
  /** Is given the field. It runs again when a field or signal that it read changes, or an event starts at the field. */
  children: (field: F) => ReactNode;
}

/** Renders a function of a field, and keeps it up to date without rendering the component around it. */
export function FieldRenderer<F extends Field>(props: FieldRendererProps<F>): ReactNode {
  const { children, eagerlyUpdated, onChange } = props;
  const node = nodeOf(props.field, 'FieldRenderer');
  expectFunction(children, 'FieldRenderer');

  const [lastEvent] = useState(() => signal({}));
  const latest = useRef(onChange);
  const hasOnChange = !!onChange;

  // In time for what children write as they mount.
  useEarlyEffect(() => void (latest.current = onChange));
  useEarlyEffect(
    () =>
      listen(
        node.field,
        eagerlyUpdated && (() => (lastEvent.value = {})),
        hasOnChange && (value => latest.current?.(value))
      ),
    [node, eagerlyUpdated, hasOnChange]
  );

  return useTracked(node.form, () => {
    eventStarted.track(node);
    void lastEvent.value;
    return children(node.field as F);
  });
}

/** Runs a function now, and renders again when a signal that it read changes. */
function useTracked<T>(form: Form, render: () => T): T {
  // Made after the hook has taken its snapshot, so that a write by the function itself counts as a change.
  const run: { trace?: Trace<T> } = {};

  // React drops the output of a render whose snapshot is the same as before, so each render has its own.
  const getSnapshot = (): unknown => run.trace?.isStale.peek() || run;

  const subscribe = (notify: () => void) => watch(run.trace!.isStale, notify);
  const isLate = useStore(form, { subscribe, getSnapshot }, () => null) === null;

  run.trace = isLate ? readOnServer(form, () => trace(render)) : trace(render);
  return run.trace.result();
}
