// A schema is kept as a tree of parts, one for each value that it can judge alone. A part remembers the input that its
// outcome is for, so a check runs again only when what it checks has changed.

import { isLeftOut } from '../../../core/errors/index.js';
import { type FieldNode, isPresent } from '../../../core/tree/index.js';
import type { TransientFilter } from '../../issues/input.js';
import type { Dialect, Parsed, RawIssue, SchemaIssue, Split } from '../dialect.js';

/** What a part has found for one input. It never changes. */
export interface Outcome {
  /** The part's own issues, without those of the parts under it. */
  readonly issues: readonly RawIssue[];
  /** Whether a refinement has removed issues of the parts under it, so that its own are all that count. */
  readonly replacesChildren?: boolean;
  /** Whether there are issues at or under it. */
  readonly isFailed: boolean;
  /** How many values it covers. */
  readonly size: number;
  input(): unknown;
  /** Whatever the caller does to it, the next caller gets it as it was. */
  output(): unknown;
}

/** The outcomes of a container's children. Only the newest version reads the map as it is. */
export interface Entries {
  readonly map: Map<any, Outcome | undefined>;
  /** That of an array. */
  readonly length: number | undefined;
  /** What the next version has replaced. */
  replaced?: { key: unknown; outcome: Outcome | undefined; next: Entries };
}

const NO_ISSUES: readonly RawIssue[] = [];

/**
 * One call of the library: on a whole value, or on the entries of a container that has a refinement. It copies what it
 * is told, since V8 moves all literals of one kind to its old heap once it has seen many of them kept.
 */
export class Parse implements Parsed {
  isAnswered = false;
  issues = NO_ISSUES;
  output: unknown;
  replacesChildren = false;
  failure: { error: unknown } | undefined;
  outcome: Outcome | undefined;
  /** The parts that wait for an async answer. */
  parts: Part[] | undefined;

  constructor(readonly input: unknown) {}

  answer({ issues, output, replacesChildren }: Parsed): void {
    this.isAnswered = true;
    this.issues = issues.length ? issues : NO_ISSUES;
    this.output = output;
    this.replacesChildren = !!replacesChildren;
  }
}

export interface PartTree {
  readonly dialect: Dialect<any>;
  readonly options: unknown;
  /** Which transient values it takes as propagated. */
  readonly counts: TransientFilter | undefined;
  readonly rootNode: FieldNode;
  root: Part;
  /** A tree over nearly the same value, whose parses this one borrows. */
  otherTree?: PartTree;
  /** Set for a value that holds itself, which only a parse of the whole can follow. */
  isCyclic?: boolean;
  /** A part has its answer. */
  onAnswer?(part: Part): void;
}

export class Part {
  /** The value that was last looked at, until something under it changes. */
  value: unknown = Part;
  /** What is parsed, if that is done whole. It can be a copy, which is kept so that the answer is known to be for it. */
  input: unknown;
  /** Whether its value must be looked at again. Otherwise only `changed` has news. */
  isStale = true;
  /** Whether it has already followed the write that is under way, which only moves its rows. */
  isRearranged = false;
  /** Grows with each new value, which tells the children that theirs may be new too. */
  version = 0;
  parentVersion = -1;

  /** Undefined while it is out of date. */
  outcome: Outcome | undefined;
  parse: Parse | undefined;
  described: { outcome: Outcome; path: readonly unknown[]; issues: readonly SchemaIssue[] } | undefined;
  /** The outcome whose issues all validated fields have shown. */
  shown: Outcome | undefined;
  /** Called once, when it is worth asking this part again. */
  waiters: (() => void)[] | undefined;

  /** How its schema comes apart for an array of this length, or with none for an object. */
  lastSplit: { length: number | undefined; split: Split<unknown> | undefined } | undefined;
  children: Map<unknown, Part> | undefined;
  /** Set while the outcome is put together from those of the children. */
  assembly: Assembly | undefined;

  constructor(
    public parent: Part | undefined,
    public key: unknown,
    readonly schema: unknown,
    /** Whether its container's schema asks for it even while it is missing. */
    readonly isDeclared = false
  ) {}

  /** An object's keys are text, however the field spells them. */
  moveTo(key: unknown): void {
    this.key = typeof this.key === 'string' && typeof key === 'number' ? String(key) : key;
    this.parent!.children!.set(this.key, this);
  }
}

export interface Assembly {
  /** The container that was taken apart. */
  readonly container: unknown;
  split: Split<unknown>;
  entries: Entries;
  /** The children to ask again, those that wait for an answer, and those with issues. */
  readonly changed: Set<Part>;
  readonly pending: Set<Part>;
  readonly failed: Set<Part>;
  size: number;
  /** The last outcome, with the entries that it is for. */
  last?: { entries: Entries; outcome: Outcome } | undefined;
}

export function createPartTree(
  rootNode: FieldNode,
  dialect: Dialect<any>,
  options: unknown,
  counts?: TransientFilter
): PartTree {
  return { dialect, options, counts, rootNode, root: new Part(undefined, undefined, dialect.schema) };
}

export function pathOfPart(part: Part): unknown[] {
  const path: unknown[] = [];

  for (; part.parent; part = part.parent) {
    path.push(part.key);
  }
  return path.reverse();
}

/** The child for a field's key. An object's keys are text, however the field spells them. */
export function findPart(parent: Part | undefined, key: unknown): Part | undefined {
  return parent?.children?.get(key) ?? (typeof key === 'number' ? parent?.children?.get(String(key)) : undefined);
}

/** The part of a field, or else the nearest one above it. */
export function nearestPart(tree: PartTree, node: FieldNode): { part: Part; isExact: boolean } {
  if (!node.parent) {
    return { part: tree.root, isExact: true };
  }
  const nearest = nearestPart(tree, node.parent);
  const child = nearest.isExact && findPart(nearest.part, node.key);

  nearest.part = child || nearest.part;
  nearest.isExact = !!child;
  return nearest;
}

export function wake(part: Part): void {
  const { waiters } = part;

  part.waiters = undefined;
  waiters?.forEach(waiter => waiter());
}

/** Has the part and those above it asked again. */
export function markChanged(start: Part): void {
  for (let part: Part | undefined = start; part; part = part.parent) {
    const { parent }: Part = part;

    part.outcome = undefined;
    part.value = Part;
    wake(part);

    if (parent?.assembly?.entries.map.has(part.key)) {
      parent.assembly.changed.add(part);
    } else if (parent) {
      parent.isStale = true;
    }
  }
}

export function markStale(part: Part): void {
  part.isStale = true;
  part.version++;
  markChanged(part);
}

/** Drops all that was found at and under a part. */
export function forgetPart(root: Part): void {
  function forget(part: Part): void {
    part.isStale = true;
    part.outcome = part.parse = part.assembly = undefined;
    wake(part);
    part.children?.forEach(forget);
  }
  forget(root);
  markStale(root);
}

/** The field has a new value, or was hidden or shown. */
export function markWritten(tree: PartTree, node: FieldNode): void {
  const { part, isExact } = nearestPart(tree, node);

  if (isExact && part.isRearranged) {
    part.isRearranged = false;
  } else {
    markStale(part);
  }

  if (!part.parent) {
    tree.isCyclic = false;
  } else if (isExact && !part.isDeclared && (isLeftOut(node) || !isPresent(node))) {
    part.parent.isStale = true;
  }
}
