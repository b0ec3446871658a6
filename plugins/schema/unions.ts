// A failed union is one issue that hides those of its branches. Where one branch is plainly meant, its issues stand in.

import type { SchemaIssue } from './dialect.js';

export interface UnionReader<Issue extends SchemaIssue> {
  /** The issues of each branch, with paths from the root, if this is the issue of a union. */
  branchesOf(issue: Issue): Issue[][] | undefined;
  isWrongType(issue: Issue): boolean;
  isWrongLiteral(issue: Issue): boolean;
  /** The value that a wrong literal should have been. */
  expectedOf(issue: Issue): unknown;
}

export function expandUnions<Issue extends SchemaIssue>(issues: Issue[], reader: UnionReader<Issue>): Issue[] {
  const expanded: Issue[] = [];

  for (const issue of issues) {
    const branches = reader.branchesOf(issue);

    (branches ? expandUnion(issue, branches, reader) : [issue]).forEach(found => expanded.push(found));
  }
  return expanded;
}

function expandUnion<Issue extends SchemaIssue>(union: Issue, all: Issue[][], reader: UnionReader<Issue>): Issue[] {
  const depth = union.path.length;
  const isUnder = (issue: Issue): boolean => issue.path.length > depth;
  const isMiss = (issue: Issue): boolean => issue.path.length === depth + 1 && reader.isWrongLiteral(issue);
  const missesAt = (branch: Issue[], key: unknown): boolean =>
    branch.some(issue => isMiss(issue) && issue.path[depth] === key);

  // Branches for another kind of value are out, such as the one for null where the value is an object.
  const branches = all
    .map(branch => expandUnions(branch, reader))
    .filter(
      branch => branch.some(isUnder) || !branch.some(issue => reader.isWrongType(issue) || reader.isWrongLiteral(issue))
    );

  // So are those with the wrong tag. A box that must be ticked is a literal too, so `true` is the last resort.
  const misses = branches.flat().filter(isMiss);
  const tags = misses.filter(issue => reader.expectedOf(issue) !== true);
  const keys = (tags.length ? tags : misses).map(issue => issue.path[depth]);
  const [meant, alsoMeant] = branches[1]
    ? branches.filter(branch => !keys.some(key => missesAt(branch, key)))
    : branches;

  if (!alsoMeant && meant?.some(isUnder)) {
    return meant;
  }
  const unknownTag = keys.find(key => branches.every(branch => missesAt(branch, key)));
  return [unknownTag === undefined ? union : { ...union, path: [...union.path, unknownTag] }];
}

export function prefixed<Issue extends { path?: readonly unknown[] | undefined }>(
  path: readonly unknown[],
  issue: Issue
): Issue & { path: any[] } {
  // A spread that adds a key is several times slower, and so is all that reads its result.
  return Object.assign({}, issue, { path: [...path, ...(issue.path ?? [])] });
}
