import { computed } from '@preact/signals-core';
import { useMemo, useState } from 'react';
import type { FieldNode } from '../../core/tree/index.js';
import { redrawn } from '../input/group.js';
import { saveEarlyInput } from '../input/hydration.js';
import type { Input } from '../input/Input.js';
import { type InputState, isSameState, readState, readStateWithoutContent } from '../input/props.js';
import type { AnyOptions } from '../input/types.js';
import { createKeeper } from '../shared/selector.js';
import { watch } from '../shared/watch.js';
import type { Observer } from './observer.js';
import { readOnServer } from './serverState.js';
import { useStore } from './useStore.js';

interface Snapshot {
  state: InputState;
}

/**
 * What an input renders. React posts a task for each new snapshot of a store, and none for new state. So typing changes
 * the snapshot in place and renders through state, which in an `input` event is just as urgent.
 */
export function useInputState(input: Input, node: FieldNode, options: AnyOptions): InputState {
  const [, render] = useState<object>();
  const read = options.uncontrolled ? readUncontrolledState : readState;

  const observer = useMemo((): Observer<Snapshot> => {
    const keep = createKeeper<InputState>();
    const current = computed(() => keep(read(input, node, options), isSameState));
    let snapshot: Snapshot | undefined;
    let isTyped = false;

    return {
      subscribe: notify =>
        watch(current, () => {
          if (input.isTyping) {
            isTyped = true;
            render({});
          } else {
            notify();
          }
        }),
      getSnapshot() {
        const state = current.peek();

        if (snapshot && isTyped) {
          snapshot.state = state;
        }
        isTyped = false;
        return snapshot?.state === state ? snapshot : (snapshot = { state });
      },
    };
  }, [node, options]);

  function getLateSnapshot(): Snapshot {
    const state = readOnServer(node.form, () => read(input, node, options));
    const snapshot = observer.getSnapshot();

    return isSameState(state, snapshot.state) ? snapshot : { state };
  }
  return useStore(node.form, observer, getLateSnapshot, () => saveEarlyInput(input.id)).state;
}

function readUncontrolledState(input: Input, node: FieldNode, options: AnyOptions): InputState {
  // After a click React puts back the names that it last rendered. Stale ones would merge the groups of rows that moved.
  if (options.type === 'radio') {
    redrawn.track(node);
  }
  return readStateWithoutContent(input, node, options);
}
