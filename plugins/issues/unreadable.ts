// Input that cannot be read as a value, such as 30 February.

import { action } from '@preact/signals-core';
import { Rank } from '../../core/errors/index.js';
import { type FieldNode, slot } from '../../core/tree/index.js';
import { type Check, fieldChecks, report } from '../../core/validation/index.js';
import { refreshEach } from '../revalidation/refresh.js';
import { triggers } from '../revalidation/revalidation.js';

const unreadable = slot(node => {
  const check: Check & { message: string | null } = {
    rank: Rank.Schema,
    order: -1,
    subject: node,
    message: null,
    execute(task) {
      if (check.message !== null) {
        report(task, node, { code: 'bad_input', message: check.message });
      }
    },
  };
  fieldChecks(node).add(check);
  return check;
});

/** With `formPlugin`, a message is the field's first error, from its trigger on. `null` takes it back. */
export function setUnreadable(node: FieldNode, message: string | null): void {
  if (triggers(node.form).validateOn && message !== (unreadable.find(node)?.message ?? null)) {
    unreadable(node).message = message;
    action(refreshEach)([[unreadable(node), node]]);
  }
}
