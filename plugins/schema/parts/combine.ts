// The outcome of a container, from those of its children and its own refinement.

import { MISSING } from '../../../core/tree/index.js';
import { isThenable } from '../../../core/validation/index.js';
import type { Parsed, ParseRequest, RawIssue } from '../dialect.js';
import { prefixed } from '../unions.js';
import { answerOf, type Evaluation } from './answers.js';
import { containerOf, isLarge, withPlainContainers } from './entries.js';
import { keptOutput } from './keptOutput.js';
import type { Assembly, Outcome, Part } from './part.js';

export function combine(evaluation: Evaluation, part: Part, assembly: Assembly): Outcome | undefined {
  const { dialect } = evaluation.tree;
  const { entries, split, size } = assembly;
  const { refinement, isReadonly, dropsFailed } = split;
  const input = (): object => containerOf(entries, size, child => child.input());
  const output = (): object =>
    containerOf(entries, size, (child, key) => (child.isFailed && dropsFailed?.(key) ? MISSING : child.output()));

  if (!refinement) {
    const isFailed = assembly.failed.size > 0;
    const final = isReadonly ? () => Object.freeze(output()) : output;

    return { issues: [], isFailed, size, input, output: isFailed && dialect.editsInput ? input : final };
  }
  const refined = answerOf(evaluation, part, refinement, entries, request =>
    refine(evaluation, assembly, output, request)
  );

  return (
    refined && {
      issues: refined.issues,
      replacesChildren: !!refined.replacesChildren,
      isFailed: refined.issues.length > 0 || (assembly.failed.size > 0 && !refined.replacesChildren),
      size,
      input,
      output: isRejected(refined, assembly) && dialect.editsInput ? input : keptOutput(refined.output, undefined),
    }
  );
}

function isRejected(refined: Parsed, assembly: Assembly): boolean {
  return refined.issues.length > 0 || assembly.failed.size > 0;
}

/** Answers with the issues that the refinement has added. */
function refine(
  { tree, mode }: Evaluation,
  assembly: Assembly,
  output: () => object,
  request: ParseRequest
): Parsed | PromiseLike<Parsed> {
  function run(container: object): Parsed | PromiseLike<Parsed> {
    const issues = issuesUnder(assembly, [], []);

    return whenAnswered(
      tree.dialect.refine!(assembly.split.refinement, { issues: [...issues], output: container }, request),
      all =>
        issues.every((issue, index) => issue === all.issues[index])
          ? { issues: all.issues.slice(issues.length), output: all.output }
          : { ...all, replacesChildren: true }
    );
  }
  const runOnCopy = (): Parsed | PromiseLike<Parsed> => run(withPlainContainers(output));

  if (mode === 'sync' || mode === 'async' || !isLarge(assembly.size)) {
    return runOnCopy();
  }
  // Some functions refuse a proxy, as `structuredClone` does.
  const retry = (error: any): Parsed | PromiseLike<Parsed> => {
    if (error?.name !== 'DataCloneError') {
      throw error;
    }
    return runOnCopy();
  };
  try {
    const answer = run(output());
    return isThenable(answer) ? answer.then(undefined, retry) : answer;
  } catch (error) {
    return retry(error);
  }
}

function whenAnswered(answer: Parsed | PromiseLike<Parsed>, next: (parsed: Parsed) => Parsed): typeof answer {
  return isThenable(answer) ? answer.then(next) : next(answer);
}

function issuesUnder({ failed }: Assembly, path: unknown[], found: RawIssue[]): RawIssue[] {
  for (const { key, outcome, assembly } of failed) {
    const prefix = [...path, key];

    if (assembly && !outcome!.replacesChildren) {
      issuesUnder(assembly, prefix, found);
    }
    outcome!.issues.forEach(issue => found.push(prefixed(prefix, issue)));
  }
  return found;
}
