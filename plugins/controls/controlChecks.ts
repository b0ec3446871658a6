import { type FieldNode, type Form, type Slot, slot } from '../../core/tree/index.js';

/** What validation does for controls. Each is missing in a form without the plugin that gives it. */
export interface ControlChecks {
  /** What the schema makes of an empty value in this field, or `undefined` if it cannot tell. */
  judgeEmpty?: (node: FieldNode, value: unknown) => 'accepted' | 'defaulted' | 'refused' | undefined;
  /** Records why the field's control cannot be read, or with `undefined` that it can. */
  setBadInput?: (node: FieldNode, message: string | undefined) => void;
}

export const controlChecks: Slot<ControlChecks, Form> = slot<ControlChecks, Form>(() => ({}));
