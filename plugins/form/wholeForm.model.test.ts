// Edits, transient values, lists, undo, drafts, a second tab, refetches, resets and submits, all mixed.
// `MODEL_RUNS` and `MODEL_SEED` make a longer or another run.

import fc from 'fast-check';
import { test } from 'vitest';
import { anySequence, checkSequence } from './testing/model/sequences.js';

const numRuns = Number(process.env.MODEL_RUNS ?? 100);
const seed = Number(process.env.MODEL_SEED ?? 2026);

test.each(['rowKey', 'id', 'content'] as const)(
  'nothing typed is lost, misplaced or wrongly sent, with rows told apart by %s',
  identity =>
    fc.assert(
      fc.asyncProperty(anySequence, sequence => checkSequence(identity, sequence)),
      { numRuns, seed }
    ),
  numRuns * 2000
);
