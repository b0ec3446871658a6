import { computed } from '@preact/signals-core';
import { useMemo, useState } from 'react';
import { nodeOf } from '../../core/tree/index.js';
import type { Field } from '../../core/types/index.js';
import { checkSelector, createKeeper, type Equality } from '../shared/selector.js';
import { watch } from '../shared/watch.js';
import type { Observer } from './observer.js';
import { readOnServer } from './serverState.js';
import { useStore } from './useStore.js';

/**
 * Returns `select(field)`, and renders the component again when that changes. `select` may read any fields or signals.
 *
 * @param isEqual Tells whether a new result is as good as the last, which is then kept. SameValueZero by default.
 */
export function useFieldSelector<F extends Field, T>(field: F, select: (field: F) => T, isEqual?: Equality<T>): T {
  const node = nodeOf(field, 'useFieldSelector');
  const target = node.field as F;
  const equality = checkSelector(select, isEqual);
  const [keep] = useState(createKeeper<T>);

  const observer = useMemo((): Observer<T> => {
    const selected = computed(() => keep(select(target), equality));

    return { subscribe: notify => watch(selected, notify), getSnapshot: () => selected.peek() };
  }, [target, select, equality, keep]);

  return useStore(node.form, observer, () =>
    keep(
      readOnServer(node.form, () => select(target)),
      equality
    )
  );
}
