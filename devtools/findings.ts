// What is wrong with a form, by path. A path can have findings though no field was made for it.

import { toNumericKey } from '../core/values/index.js';

/** Where an error comes from. An `input` cannot be read as a value, and a `plugin` defines an `isInvalid` of its own. */
export type ProblemSource =
  'input' | 'schema' | 'validator' | 'rule' | 'server' | 'addError' | 'browser' | 'plugin' | 'warning';

/** One thing that is wrong with a field. */
export interface FieldProblem {
  source: ProblemSource;
  message: string;
  code?: unknown;

  /** Whether it is among the field's `errors` or `warnings` now. */
  isShown: boolean;

  /** False for a server error, a warning, and an error that still shows though the value has changed since. */
  blocksSubmit: boolean;
}

/** An async check whose answer for the present value is not in. */
export interface PendingCheck {
  source: ProblemSource;

  /** False until a trigger, a submit or a watcher of `isValid` starts it. */
  isRunning: boolean;
}

export interface Findings {
  readonly problems: FieldProblem[];
  readonly pending: PendingCheck[];
  readonly children: Map<unknown, Findings>;
  /** These count at this path and under it. Warnings are no errors. */
  errorCount: number;
  blockingCount: number;
  pendingCount: number;
}

export function emptyFindings(): Findings {
  return { problems: [], pending: [], children: new Map(), errorCount: 0, blockingCount: 0, pendingCount: 0 };
}

export function findingsAt(top: Findings, path: readonly unknown[]): Findings {
  return (
    path.reduce<Findings | undefined>((parent, key) => parent?.children.get(toNumericKey(key)), top) ?? emptyFindings()
  );
}

export function addProblem(root: Findings, path: readonly unknown[], problem: FieldProblem): void {
  const along = findingsAlong(root, path);

  along.at(-1)!.problems.push(problem);

  for (const findings of along) {
    findings.errorCount += problem.source === 'warning' ? 0 : 1;
    findings.blockingCount += problem.blocksSubmit ? 1 : 0;
  }
}

export function addPending(root: Findings, path: readonly unknown[], check: PendingCheck): void {
  const along = findingsAlong(root, path);

  along.at(-1)!.pending.push(check);
  along.forEach(findings => findings.pendingCount++);
}

/** The findings of the root and of each step of the path, which are made if need be. */
function findingsAlong(root: Findings, path: readonly unknown[]): Findings[] {
  const along = [root];

  for (const key of path.map(toNumericKey)) {
    const { children } = along.at(-1)!;
    const child = children.get(key) ?? emptyFindings();

    children.set(key, child);
    along.push(child);
  }
  return along;
}
