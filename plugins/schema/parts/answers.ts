// Calls of the schema library, each made once for its input.

import { MISSING } from '../../../core/tree/index.js';
import { isThenable, type Mode, type RunPlan } from '../../../core/validation/index.js';
import { isEqual } from '../../../core/values/index.js';
import type { Parsed, ParseRequest } from '../dialect.js';
import { keptOutput } from './keptOutput.js';
import {
  type Assembly,
  findPart,
  type Outcome,
  type Parse,
  type Part,
  type PartTree,
  pathOfPart,
  wake,
} from './part.js';

export interface Evaluation {
  readonly tree: PartTree;
  readonly mode: Mode;
  /** The containers above the part that is being looked at. */
  readonly containers: unknown[];
  /** Whether it may start what is known to be async. */
  readonly startsAsync: boolean;
  /** The run that waits for it, which may show only some fields. */
  readonly run?: RunPlan | undefined;
  /** Whether a parse that has thrown or rejected is tried again. */
  readonly retries: boolean;
}

export function parseWhole(evaluation: Evaluation, part: Part, input: unknown): Outcome | undefined {
  const { tree } = evaluation;
  const { schema } = part;

  if (!schema) {
    return { issues: [], isFailed: false, size: 1, input: () => input, output: () => MISSING };
  }
  if (tree.otherTree && !(part.parse && isEqual(part.parse.input, input))) {
    const other = pathOfPart(part).reduce<Part | undefined>(findPart, tree.otherTree.root);

    if (other?.schema === schema && other.parse && isEqual(other.parse.input, input)) {
      part.parse = other.parse;
      part.parse.parts.push(part);
    }
  }
  const parsed = answerOf(evaluation, part, schema, input, request => tree.dialect.parse(schema, input, request));

  if (!parsed) {
    return undefined;
  }
  const { issues, output } = parsed;

  // The same outcome for the same input, so that the refinements above have nothing new to look at.
  return (part.parse!.outcome ??= {
    issues,
    isFailed: issues.length > 0,
    size: 1,
    input: () => input,
    output: keptOutput(output, input),
  });
}

/** The answer that the part has for this input. It calls the library only if it has none, and none is coming. */
export function answerOf(
  { tree, mode, startsAsync, retries }: Evaluation,
  part: Part,
  schema: unknown,
  input: unknown,
  call: (request: ParseRequest) => Parsed | PromiseLike<Parsed>
): Parsed | undefined {
  if (!part.parse || !isEqual(part.parse.input, input) || (retries && part.parse.failure)) {
    part.parse = undefined;

    if (!startsAsync && tree.dialect.isAsync(schema, input)) {
      return undefined;
    }
    const answer = call({ path: pathOfPart(part), mode, options: tree.options });
    const parse: Parse = { input, parts: [part] };

    part.parse = parse;

    if (isThenable(answer)) {
      answer.then(
        parsed => announce(tree, Object.assign(parse, { answer: parsed })),
        (error: unknown) => announce(tree, Object.assign(parse, { failure: { error } }))
      );
    } else {
      parse.answer = answer;
    }
  }
  if (part.parse.failure) {
    throw part.parse.failure.error;
  }
  return part.parse.answer;
}

/** Those who wait for a part above are woken by its last answer, or by a failure. */
function announce(tree: PartTree, parse: Parse): void {
  for (const start of parse.parts.filter(part => part.parse === parse)) {
    let isComplete = true;

    for (let part: Part | undefined = start; part; part = part.parent) {
      const assembly: Assembly | undefined = part.parent?.assembly;

      if (isComplete || parse.failure) {
        wake(part);
      }
      if (isComplete) {
        assembly?.pending.delete(part);
      }
      assembly?.changed.add(part);
      isComplete &&= !assembly?.pending.size;
    }
    tree.onAnswer?.(start);
  }
}
