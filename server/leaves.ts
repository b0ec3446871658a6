// What one entry, an empty one, or none at all stands for.

import { takesEmptyText, takesNull } from '../plugins/jsonSchema/empty.js';
import type { Shape } from '../plugins/jsonSchema/shape.js';
import type { Leaf } from './decoded.js';
import { isScalar } from './names.js';
import type { Entry } from './posted.js';
import { readEntry, unreadableMessage } from './text.js';

export function filledLeaf(entry: Entry, shape: Shape): Leaf {
  const text = typeof entry === 'string' ? entry : undefined;
  const scalars = shape.filter(isScalar);
  const readings = scalars.map(branch => readEntry(entry, branch));

  // Where a union leaves a choice, one of its literals is what a select or a radio would have posted.
  const literals = readings.filter((reading, index) => scalars[index]!.keywords.enum?.includes(reading));
  const distinct = [...new Set([...literals, ...readings])].filter(reading => reading !== undefined);

  const isFile = text === undefined || isForFile(shape);

  if (!distinct.length) {
    return { readings: [text], text, isFile, problem: unreadableMessage(scalars[0]?.kind ?? 'any') };
  }
  return { readings: distinct, text, isFile };
}

/** The empty values that the schema takes, in the order of `''`, `null` and missing. It may take none. */
export function emptyLeaf(shape: Shape, isRequired: boolean): Leaf {
  const readings = [
    ...(shape.some(takesEmptyText) ? [''] : []),
    ...(takesNull(shape) ? [null] : []),
    ...(isRequired ? [] : [undefined]),
  ];
  return { readings, isFile: isForFile(shape) };
}

/** What the schema gets to word its error, where it takes no empty value. Never null, which coerces to 0 and 1970. */
export function refusedEmptyLeaf(shape: Shape): Leaf {
  const readings = shape.some(branch => branch.kind === 'string') ? [''] : [];

  return { readings, isFile: isForFile(shape), keepsKey: refusesUndefined(shape) };
}

/** A required value for which nothing was posted, as for radio buttons with none chosen. */
export function refusedAbsentLeaf(shape: Shape): Leaf {
  return { readings: [], isUnposted: true, keepsKey: refusesUndefined(shape) };
}

/**
 * For a missing key Valibot gives the object's message, and for `undefined` the field's own. But `undefined` coerces
 * to text and to a boolean, so those stay missing.
 */
function refusesUndefined(shape: Shape): boolean {
  return shape.every(({ kind, keywords }) => keywords.enum || /^(number|bigint|date|file)$/.test(kind));
}

function isForFile(shape: Shape): boolean {
  const scalars = shape.filter(isScalar);

  return scalars.length > 0 && scalars.every(branch => branch.kind === 'file');
}
