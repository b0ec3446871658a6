import { type FieldNode, peekBaseline, setBaseline } from '../../core/tree/index.js';
import { isContainer, isEqual } from '../../core/values/index.js';
import type { RowIndexes } from '../rows/matchRows.js';
import type { Pairing } from '../rows/pairRows.js';
import { placeOf } from '../rows/place.js';
import { createSourceFinder } from './baselineSources.js';

/** Moves a field's baseline. Call it inside an action. */
export function setInitialValue(node: FieldNode, next: unknown): void {
  if (!isEqual(peekBaseline(node), next)) {
    const { visit, sources } = createSourceFinder(indexesOf);

    visit(placeOf(node), undefined, undefined, next);
    setBaseline(node, next, sources);
  }
}

/** Such a baseline is mostly the value that was just saved. So without `rowKey`, a row in doubt goes by its index. */
function indexesOf({ isKeyed, rows, matches }: Pairing, value: readonly unknown[]): RowIndexes {
  const known = rows.map((row, index) =>
    isKeyed || (row.isCertain && isContainer(value[index])) ? row.theirs : undefined
  );
  const taken = new Set([...known, ...matches.map(match => (match?.isCertain ? match.index : undefined))]);

  return known.map(
    (target, index) => target ?? (isKeyed || (taken.has(index) && isContainer(value[index])) ? undefined : index)
  );
}
