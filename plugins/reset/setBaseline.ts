import {
  baseline,
  baselineKeyOf,
  baselineSource,
  baselineWithin,
  contains,
  emit,
  type FieldNode,
} from '../../core/tree/index.js';
import { isEqual } from '../../core/values/index.js';

/** Moves a field's baseline, for its ancestors and descendants too. Call it inside an action. */
export function setBaseline(origin: FieldNode, value: unknown): void {
  if (isEqual(baseline(origin).value, value)) {
    return;
  }
  // The baseline is held by the root, or by the inserted row that the field lies in.
  let holder = origin;

  for (let place; (place = baselineKeyOf(holder)); holder = holder.parent!) {
    value = origin.form.accessor.set(baseline(holder.parent!).value, place.key, value);
  }
  const previous = baseline(holder).value;

  baselineSource(holder).value = { own: value };
  spread(holder, previous, origin);
}

function spread(node: FieldNode, previous: unknown, origin: FieldNode): void {
  if (isEqual(previous, baseline(node).value)) {
    return;
  }
  emit('change:initialValue', node, origin, previous);

  node.childNodes?.forEach(child => {
    const previousOfChild = baselineWithin(previous, child);
    const source = baselineSource.find(child);

    // A new baseline for a list applies by index, wherever its rows came from.
    if (source && contains(origin, node)) {
      source.value = undefined;
    }
    spread(child, previousOfChild, origin);
  });
}
