// Which empty values a schema takes.

import { type Branch, matches, type Shape } from './shape.js';

export function takesNull(shape: Shape): boolean {
  return shape.some(branch => branch.kind === 'null');
}

export function takesEmptyText({ kind, keywords }: Branch): boolean {
  const { enum: options, minLength, pattern, format } = keywords;

  if (kind !== 'string') {
    return kind === 'any';
  }
  if (options) {
    return options.includes('');
  }
  // A format with no pattern to say otherwise, such as `email` or `uri`, has no empty text.
  return !minLength && (pattern === undefined ? !format || format === 'password' : matches(pattern, ''));
}

/** Whether a value of this shape is valid with all its inputs empty and all its boxes unticked. */
export function takesEmpty(shape: Shape, entered: readonly Shape[] = []): boolean {
  const childTakesEmpty = (branch: Branch, key: string | number): boolean =>
    !branch.requires(key) || takesEmpty(branch.at(key), [...entered, shape]);

  function branchTakesEmpty(branch: Branch): boolean {
    const { kind, keywords, tupleLength } = branch;

    if (branch.isKeyed) {
      return branch.keys.every(key => childTakesEmpty(branch, key));
    }
    if (branch.isList) {
      return tupleLength ? [...Array(tupleLength).keys()].every(i => childTakesEmpty(branch, i)) : !keywords.minItems;
    }
    return kind === 'boolean' ? (keywords.enum?.includes(false) ?? true) : takesEmptyText(branch);
  }
  return takesNull(shape) || (!entered.includes(shape) && shape.some(branchTakesEmpty));
}
