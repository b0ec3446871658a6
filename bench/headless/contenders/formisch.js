// Formisch's documented API makes a form, and listens to one, only inside a component. This does what its hooks do.

import { getInput, setInput } from '@formisch/react';
import { createFormStore, INTERNAL, setListener } from '@formisch/react/internals';
import * as v from 'valibot';

export function watchedForm(initialInput, onValue) {
  const names = Object.keys(initialInput);
  const schema = v.object(Object.fromEntries(names.map(name => [name, v.string()])));
  const form = { [INTERNAL]: createFormStore({ schema, initialInput }, input => v.safeParseAsync(schema, input)) };
  const paths = names.map(name => [name]);

  for (const path of paths) {
    const listener = [read, new Set()];

    function read() {
      setListener(listener);
      const value = getInput(form, { path });

      setListener(undefined);
      onValue(value);
    }
    read();
  }
  return { write: (index, input) => setInput(form, { path: paths[index], input }), read: () => getInput(form) };
}
