// Input that cannot be read as a value, such as 30 February.

import { action } from '@preact/signals-core';
import { Rank } from '../../core/errors/index.js';
import { install } from '../../core/plugin/index.js';
import { type FieldNode, type Form, onClear, slot } from '../../core/tree/index.js';
import { type Check, formResults, ownResults, report, resultOf } from '../../core/validation/index.js';
import { outdate } from '../revalidation/outdate.js';
import { refreshLater } from '../revalidation/refresh.js';
import { changeCount } from '../revalidation/revalidation.js';
import { markEdited, triggers } from '../revalidation/triggers.js';

interface InputCheck extends Check {
  message: string | null;
}

const checkOf = slot(node => {
  const check: InputCheck = {
    rank: Rank.Input,
    subject: node,
    message: null,
    execute(call) {
      if (check.message !== null) {
        report(call, node, { code: 'bad_input', message: check.message });
      }
    },
  };
  return check;
});

function unreadableFeature(form: Form): void {
  onClear.listen(form, node => {
    if (checkOf.find(node)) {
      checkOf(node).message = null;
    }
  });
}

/** With `formPlugin`, a message is the field's first error, from its trigger on. `null` takes it back. */
export const setUnreadable: (node: FieldNode, message: string | null) => void = action(
  (node: FieldNode, message: string | null) => {
    if (!triggers(node.form).validateOn || message === (checkOf.find(node)?.message ?? null)) {
      return;
    }
    const result = resultOf(checkOf(node), node);

    install(node.form, unreadableFeature);
    checkOf(node).message = message;
    changeCount(node.form).value++;
    outdate(result);

    // The person has typed, though the value may be `null` as before.
    if (message !== null && markEdited(node)) {
      [...formResults(node), ...ownResults(node)].forEach(other => refreshLater(other, node));
    } else {
      refreshLater(result);
    }
  }
);
