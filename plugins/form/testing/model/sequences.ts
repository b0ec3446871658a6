import assert from 'node:assert/strict';
import fc from 'fast-check';
import type { Identity } from './payroll.js';
import { steps } from './steps.js';
import { World } from './world.js';

const COMMON = ['type', 'type', 'type', 'refetch', 'refetch', 'submit', 'accept', 'reload', 'twoInOneBatch'];

const step = fc.tuple(
  fc.constantFrom(...Object.keys(steps), ...COMMON),
  fc.constantFrom(0, 0, 0, 1),
  fc.nat(47),
  fc.nat(11),
  fc.boolean()
);

type Step = typeof step extends fc.Arbitrary<infer Tuple> ? Tuple : never;

async function play(identity: Identity, sequence: Step[], isWatched: boolean) {
  const world = new World(identity, isWatched);

  try {
    for (const [name, tabIndex, a, b, isAwaited] of sequence) {
      const tab = world.tabs[tabIndex];

      world.step(tab, () => steps[name](world, tab, a, b));

      if (isAwaited) {
        await world.settle();
      }
    }
    await world.settle();

    // A trigger shows at once the async answer that a watcher of `isValid` has fetched, and else has to wait for it. A
    // transient edit in between keeps what is shown and drops what is awaited, so that one field is checked again.
    for (const title of world.tabs.map(({ form }) => form.at('title'))) {
      if (title.isTransient) {
        title.revalidate();
      }
    }
    // The answers that `isValid` awaits come only to a watcher.
    const stops = world.tabs.map(tab => tab.watch());

    await world.settle();

    const states = world.tabs.map(tab => tab.state());

    stops.forEach(stop => stop());
    return {
      answers: world.answers,
      sent: world.tabs.map(tab => tab.requests.map(({ payroll }) => payroll)),
      states,
      stored: world.stored,
    };
  } finally {
    world.tabs.forEach(tab => tab.close());
  }
}

export const anySequence = fc.array(step, { minLength: 1, maxLength: 24, size: 'max' });

/** Fails unless the steps keep the invariants, and end the same whether or not effects watch them. */
export async function checkSequence(identity: Identity, sequence: Step[]): Promise<void> {
  const watched = await play(identity, sequence, true);

  assert.deepEqual(await play(identity, sequence, false), watched, 'watching changed a result');
}
