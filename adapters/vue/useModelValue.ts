import { nextTick, shallowRef } from 'vue';
import { deepEqual } from '../../core/values/index.js';
import { isEvent } from '../control/reported.js';

export interface ModelValue {
  read(): any;
  update(reported: unknown): void;
}

/**
 * The two halves of a `v-model`. Some components, such as PrimeVue's, keep a copy of the value that only a change of the
 * prop overwrites. So a value that the field does not take is passed for one render, and then the field's own again.
 */
export function useModelValue(shown: () => unknown, onChange: (reported: unknown) => void): ModelValue {
  const refused = shallowRef<{ reported: unknown }>();

  // A component may answer the field's value with another report, which must not start this over.
  let isRestoring = false;

  async function restore(reported: unknown): Promise<void> {
    isRestoring = true;
    refused.value = { reported };
    await nextTick();
    refused.value = undefined;
    await nextTick();
    isRestoring = false;
  }

  return {
    read: () => (refused.value ? refused.value.reported : shown()),

    update(reported) {
      const before = shown();

      onChange(reported);

      if (
        !isRestoring &&
        !isEvent(reported) &&
        Object.is(shown(), before) &&
        !deepEqual(reported ?? '', before ?? '')
      ) {
        void restore(reported);
      }
    },
  };
}
