// Bringing a part's outcome up to date.

import type { Split } from '../dialect.js';
import { type Evaluation, parseWhole } from './answers.js';
import { combine } from './combine.js';
import { withEntry } from './entries.js';
import { reachChild, splitOf } from './locate.js';
import type { Assembly, Outcome, Part, PartTree } from './part.js';
import { childSource, inputAt, shapeAt, type Source, valueAt } from './source.js';

/** Returns undefined while an answer is missing. */
export function evaluate(evaluation: Evaluation, part: Part, source: Source): Outcome | undefined {
  if (!part.outcome) {
    if (part.isStale) {
      takeApart(evaluation, part, source);
    }
    part.outcome = part.assembly ? assemble(evaluation, part, source) : parseWhole(evaluation, part, part.input);
  }
  return part.outcome;
}

/** Finds the children that the part's value has now, if it comes apart. */
function takeApart({ tree, containers }: Evaluation, part: Part, source: Source): void {
  const container = shapeAt(source);
  const split = splitOf(tree, part, container, containers);
  const children = split && childrenOf(tree, part, source, split);
  const previous = part.assembly;

  part.assembly = undefined;

  if (children) {
    const keys = [...children.keys()];
    const oldKeys = [...(previous?.entries.map.keys() ?? [])];
    const isSame =
      previous &&
      Array.isArray(container) === Array.isArray(previous.container) &&
      keys.length === oldKeys.length &&
      keys.every((key, index) => key === oldKeys[index]);

    part.children = children;
    part.assembly = {
      container,
      split,
      entries: isSame
        ? previous.entries
        : {
            map: new Map(keys.map(key => [key, undefined])),
            length: Array.isArray(container) ? keys.length : undefined,
          },
      changed: new Set(children.values()),
      pending: new Set(),
      failed: new Set(),
      size: isSame ? previous.size : 0,
      last: previous?.last,
    };
  }
  part.input = children ? undefined : inputAt(tree, source);
  part.isStale = false;
  part.value = valueAt(source);
}

function childrenOf(tree: PartTree, part: Part, source: Source, split: Split<unknown>): Map<unknown, Part> | undefined {
  const input = inputAt(tree, source);
  const declared = Reflect.ownKeys(split.shape ?? {});
  const own = Array.isArray(input) ? [...input.keys()] : Reflect.ownKeys(input);
  const children = new Map<unknown, Part>();

  // A transient row past the end makes the array longer than the one that was split.
  if (Array.isArray(input) && input.length !== shapeAt(source).length) {
    return undefined;
  }
  for (const key of new Set(tree.dialect.editsInput ? [...own, ...declared] : [...declared, ...own])) {
    const child = reachChild(part, split, key, childSource(tree, source, key));

    if (!child) {
      return undefined;
    }
    children.set(key, child);
  }
  return children;
}

function assemble(evaluation: Evaluation, part: Part, source: Source): Outcome | undefined {
  const { tree, containers } = evaluation;
  const assembly = part.assembly!;
  const { changed, pending, failed } = assembly;

  containers.push(assembly.container);

  for (const child of changed) {
    const childAt = childSource(tree, source, child.key);
    const outcome = evaluate(narrowed(evaluation, assembly, source, childAt), child, childAt);
    const previous = assembly.entries.map.get(child.key);

    toggle(pending, child, !outcome);
    toggle(failed, child, !!outcome?.isFailed);
    toggle(changed, child, !outcome && !isAwaited(child));

    if (outcome && outcome !== previous) {
      assembly.size += outcome.size - (previous?.size ?? 0);
      assembly.entries = withEntry(assembly.entries, child.key, outcome);
    }
  }
  containers.pop();

  if (pending.size) {
    return undefined;
  }
  if (assembly.last?.entries !== assembly.entries) {
    const outcome = combine(evaluation, part, assembly);
    assembly.last = outcome && { entries: assembly.entries, outcome };
  }
  return assembly.last?.outcome;
}

/** A refinement needs the answers of all under it. Elsewhere nothing async starts for fields that will not show it. */
function narrowed(evaluation: Evaluation, { split }: Assembly, parent: Source, { node }: Source): Evaluation {
  const { accepts, acceptsWithin } = evaluation.run ?? {};

  if (!acceptsWithin || (!split.refinement && node && acceptsWithin(node))) {
    return evaluation;
  }
  // A field that is not made yet will do as its parent does.
  return { ...evaluation, run: undefined, startsAsync: !!split.refinement || (!node && accepts!(parent.node!)) };
}

function toggle(set: Set<Part>, part: Part, isMember: boolean): void {
  if (isMember) {
    set.add(part);
  } else {
    set.delete(part);
  }
}

/** The parts at and under this one whose answers are on their way. */
export function awaitedParts(part: Part): Part[] {
  if (part.assembly?.pending.size) {
    return [...part.assembly.pending].flatMap(awaitedParts);
  }
  return isAwaited(part) ? [part] : [];
}

/** Whether all that a part without an outcome lacks is on its way. */
function isAwaited({ assembly, parse }: Part): boolean {
  if (assembly?.pending.size) {
    return !assembly.changed.size;
  }
  return !!parse && !parse.isAnswered && !parse.failure;
}
