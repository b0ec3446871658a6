// Calls of the schema library, each made once for its input.

import { MISSING } from '../../../core/tree/index.js';
import { isThenable, type Mode, type RunPlan } from '../../../core/validation/index.js';
import { isEqual } from '../../../core/values/index.js';
import type { Parsed, ParseRequest } from '../dialect.js';
import { keptOutput } from './keptOutput.js';
import { type Assembly, findPart, type Outcome, Parse, type Part, type PartTree, pathOfPart, wake } from './part.js';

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
    return new WholeOutcome(input, { issues: [], output: MISSING });
  }
  if (tree.otherTree && !(part.parse && isEqual(part.parse.input, input))) {
    const other = pathOfPart(part).reduce<Part | undefined>(findPart, tree.otherTree.root);

    if (other?.schema === schema && other.parse && isEqual(other.parse.input, input)) {
      part.parse = other.parse;
      part.parse.parts?.push(part);
    }
  }
  const parsed = answerOf(evaluation, part, schema, input, request => tree.dialect.parse(schema, input, request));

  // The same outcome for the same input, so that the refinements above have nothing new to look at.
  return parsed && (part.parse!.outcome ??= new WholeOutcome(input, parsed));
}

/** The outcome of a value that was parsed whole. Each field keeps one, so it holds no closure until it is read. */
class WholeOutcome implements Outcome {
  readonly size = 1;
  readonly issues: Parsed['issues'];
  readonly isFailed: boolean;
  private kept: (() => unknown) | undefined;

  constructor(
    private readonly given: unknown,
    private readonly parsed: Parsed
  ) {
    this.issues = parsed.issues;
    this.isFailed = parsed.issues.length > 0;
  }

  input(): unknown {
    return this.given;
  }

  output(): unknown {
    return (this.kept ??= keptOutput(this.parsed.output, this.given))();
  }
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

    part.parse = new Parse(input);

    if (isThenable(answer)) {
      awaitAnswer(tree, part, part.parse, answer);
    } else {
      part.parse.answer(answer);
    }
  }
  if (part.parse.failure) {
    throw part.parse.failure.error;
  }
  return part.parse.isAnswered ? part.parse : undefined;
}

function awaitAnswer(tree: PartTree, part: Part, parse: Parse, answer: PromiseLike<Parsed>): void {
  parse.parts = [part];

  answer.then(
    parsed => {
      parse.answer(parsed);
      announce(tree, parse);
    },
    (error: unknown) => {
      parse.failure = { error };
      announce(tree, parse);
    }
  );
}

/** Those who wait for a part above are woken by its last answer, or by a failure. */
function announce(tree: PartTree, parse: Parse): void {
  for (const start of parse.parts!.filter(part => part.parse === parse)) {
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
