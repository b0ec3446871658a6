// A failed union is one issue that hides those of its branches. Where one branch is plainly meant, its issues stand in.

import type { SchemaIssue } from './dialect.js';

export interface UnionReader<Issue extends SchemaIssue> {
  /** The issues of each branch, with paths from the root, if this is the issue of a union. */
  branchesOf(issue: Issue): Issue[][] | undefined;
  isWrongType(issue: Issue): boolean;
  isWrongLiteral(issue: Issue): boolean;
}

export function expandUnions<Issue extends SchemaIssue>(issues: Issue[], reader: UnionReader<Issue>): Issue[] {
  return issues.flatMap(issue => {
    const branches = reader.branchesOf(issue);
    return branches ? expandUnion(issue, branches, reader) : issue;
  });
}

function expandUnion<Issue extends SchemaIssue>(union: Issue, all: Issue[][], reader: UnionReader<Issue>): Issue[] {
  const depth = union.path.length;
  const isUnder = (issue: Issue): boolean => issue.path.length > depth;

  const branches = all
    .map(branch => expandUnions(branch, reader))
    .filter(
      branch => branch.some(isUnder) || !branch.some(issue => reader.isWrongType(issue) || reader.isWrongLiteral(issue))
    );

  // A key whose literal rules out all branches but one is a discriminator.
  const mismatches = branches.map(branch =>
    branch
      .filter(issue => issue.path.length === depth + 1 && reader.isWrongLiteral(issue))
      .map(issue => issue.path[depth])
  );
  const keys = [...new Set(mismatches.flat())];
  const survivors = keys.map(key => branches.filter((_, index) => !mismatches[index]!.includes(key)));
  const picked = branches.length === 1 ? branches : [...new Set(survivors.filter(left => left.length === 1).flat())];
  const [best, runnerUp] = picked.sort((a, b) => a.length - b.length);

  if (best?.some(isUnder) && best.length !== runnerUp?.length) {
    return best;
  }
  const unknown = survivors.findIndex(left => !left.length);
  return [unknown < 0 ? union : { ...union, path: [...union.path, keys[unknown]] }];
}

export function prefixed<Issue extends { path?: readonly unknown[] | undefined }>(
  path: readonly unknown[],
  issue: Issue
): Issue & { path: any[] } {
  return { ...issue, path: [...path, ...(issue.path ?? [])] };
}
