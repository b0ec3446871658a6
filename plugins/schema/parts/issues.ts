// Reading the issues that parts have found.

import { type FieldNode, findChild, selfAndAncestors } from '../../../core/tree/index.js';
import { isSameList } from '../../../core/values/index.js';
import type { SchemaIssue } from '../dialect.js';
import type { Location } from './locate.js';
import { type Part, type PartTree, pathOfPart } from './part.js';

/** A part's own issues, as fields show them. */
function ownIssues(tree: PartTree, part: Part): readonly SchemaIssue[] {
  const { outcome, described } = part;

  if (!outcome?.issues.length) {
    return [];
  }
  const path = pathOfPart(part);

  if (described?.outcome !== outcome || !isSameList(described.path, path)) {
    part.described = { outcome, path, issues: tree.dialect.describe(outcome.issues, path, tree.options) };
  }
  return part.described!.issues;
}

/** The issues at and under a part, in the order of a whole parse. A part that waits for an answer has none. */
export function issuesWithin(tree: PartTree, part: Part, found: SchemaIssue[] = []): SchemaIssue[] {
  if (part.assembly && !part.outcome?.replacesChildren) {
    new Set([...part.assembly.failed, ...part.assembly.pending]).forEach(child => issuesWithin(tree, child, found));
  }
  for (const issue of ownIssues(tree, part)) {
    found.push(issue);
  }
  return found;
}

/** The parts above a field's own that bear on its issues, nearest first. */
function linkedParts({ scope, nearest }: Location): Part[] {
  const parts: Part[] = [];

  for (let { part } = nearest; part !== scope.part; part = part.parent!) {
    parts.push(part.parent!);
  }
  return parts;
}

/** The issues at and under a field. */
export function issuesOf(tree: PartTree, location: Location, node: FieldNode): SchemaIssue[] {
  let issues = issuesWithin(tree, location.nearest.part);

  for (const part of linkedParts(location)) {
    issues = [...(part.outcome?.replacesChildren ? [] : issues), ...ownIssues(tree, part)];
  }
  return issues.filter(issue => leadsThrough(issue.path, node));
}

/** Whether there is an issue at the field, or under it if `isDeep`. Its scope must have an outcome. */
export function hasIssues(tree: PartTree, location: Location, node: FieldNode, isDeep: boolean): boolean {
  const { scope, nearest } = location;
  const isReplaced = linkedParts(location).some(part => part.outcome?.replacesChildren);

  if (!scope.part.outcome!.isFailed) {
    return false;
  }
  if (isDeep && nearest.node === node && nearest.part.outcome?.isFailed && !isReplaced) {
    return true;
  }
  return issuesOf(tree, location, node).some(issue => isDeep || issue.path.length === node.depth);
}

function leadsThrough(path: readonly unknown[], node: FieldNode): boolean {
  return (
    path.length >= node.depth &&
    selfAndAncestors(node).every(other => !other.parent || findChild(other.parent, path[other.depth - 1]) === other)
  );
}
