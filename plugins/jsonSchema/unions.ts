// Which branches of a union of objects a value has.

import { optionsOf, type Shape } from './shape.js';

/** What is known of an object, whether it is in a form or was posted. */
export interface ObjectProbe {
  has(key: string): boolean;
  /** Whether the value at the key is this option. */
  holds(key: string, option: unknown): boolean;
}

/**
 * Narrows objects down by their tags, such as `kind`, and then by the keys that the value has.
 *
 * @param asked The key whose shape is wanted. A tag does not narrow itself, as the person may pick any of its options.
 */
export function narrowBranches(branches: Shape, probe: ObjectProbe, asked?: unknown): Shape {
  const tag = branches.length > 1 ? findTag(branches) : undefined;

  if (tag === undefined) {
    return branches.length > 1 ? closestByKeys(branches, probe) : branches;
  }
  if (tag === asked) {
    return branches;
  }
  const tagged = branches.filter(branch => optionsOf(branch.at(tag))!.some(option => probe.holds(tag, option)));

  if (!tagged.length) {
    return branches;
  }
  return tagged.length < branches.length ? narrowBranches(tagged, probe, asked) : closestByKeys(tagged, probe);
}

/** A key whose options differ between the branches. That with the fewest is most likely the one meant as a tag. */
function findTag(branches: Shape): string | undefined {
  const candidates = branches[0]!.keys
    .map(key => ({ key, lists: branches.map(branch => optionsOf(branch.at(key))) }))
    .filter(({ lists }) => lists.every(list => list) && lists.some(list => `${list}` !== `${lists[0]}`));

  return candidates.sort((a, b) => a.lists.flat().length - b.lists.flat().length)[0]?.key;
}

function closestByKeys(branches: Shape, probe: ObjectProbe): Shape {
  const counts = branches.map(branch => branch.keys.filter(key => probe.has(key)).length);
  const most = Math.max(...counts);

  return branches.filter((_, index) => counts[index] === most);
}
