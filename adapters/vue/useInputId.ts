import { getCurrentInstance, useId } from 'vue';
import { isServerRender } from './observer.js';

let clientIds = 0;

/** The id of a control. Each app counts Vue's ids from zero, so they are used only where server and client must agree. */
export function useInputId(): string {
  return isServerRender() || getCurrentInstance()?.vnode.el ? useId() : `v-input-${clientIds++}`;
}
