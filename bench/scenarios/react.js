import {
  fieldtree,
  fieldtreeUncontrolled,
  formisch,
  peers,
  reactHookForm,
  reactHookFormRegister,
  useState,
} from '../contenders.js';
import { inputs } from '../harness/format.js';
import { atLeast, atMost } from '../harness/targets.js';

/** For each width, how many times faster than the best peer we mean to be. */
const LEADS = new Map([
  [20, 1.2],
  [1000, 4],
]);

/** The peers that, like us, have controlled inputs and check them against the schema of the whole form. */
const ALIKE = [reactHookForm, formisch];

export async function react(bench) {
  const race = (contenders, options) =>
    bench.timeInBrowser(
      [...LEADS.keys()].flatMap(width =>
        contenders.map(contender => ({
          contender,
          column: inputs(width),
          work: 'keystroke',
          options: { width, ...options },
        }))
      )
    );
  const changing = await race([useState, fieldtree, fieldtreeUncontrolled, reactHookFormRegister, ...peers]);
  const steady = await race([useState, fieldtree, fieldtreeUncontrolled, reactHookFormRegister], { keepsError: true });

  function targetsAt([width, lead]) {
    const column = inputs(width);
    const ours = changing.times.get(fieldtree, column);
    const uncontrolledAgainst = other =>
      steady.times.get(fieldtreeUncontrolled, column) / steady.times.get(other, column);

    return [
      atMost(1.4, `${column}: a keystroke, against plain useState`, ours / changing.times.get(useState, column)),
      atLeast(
        lead,
        `${column}: a keystroke, times faster than the best like peer`,
        changing.times.best(ALIKE, column) / ours
      ),
      atMost(1, `${column}: components rendered`, changing.renders.get(fieldtree, column), 'count'),
      atMost(1, `${column}: uncontrolled, against plain useState`, uncontrolledAgainst(useState)),
      atMost(1, `${column}: uncontrolled, against register`, uncontrolledAgainst(reactHookFormRegister)),
      atMost(
        0,
        `${column}: uncontrolled, components rendered`,
        steady.renders.get(fieldtreeUncontrolled, column),
        'count'
      ),
    ];
  }

  return {
    title: 'A keystroke in React',
    tables: { 'It changes the error': changing.times, 'It leaves the error as it is': steady.times },
    charts: [...LEADS.keys()].map(width => ({
      title: `A keystroke that changes the error, among ${inputs(width)} in React`,
      table: changing.times,
      column: inputs(width),
    })),
    targets: [...LEADS].flatMap(targetsAt),
  };
}
