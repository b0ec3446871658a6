// The nodes behind the fields: their values, rows and baselines. Only this folder writes a node.

export { baseline, baselineKeyOf, type BaselineSource, baselineSource, baselineWithin } from './baseline.js';
export {
  childNodesOf,
  childOf,
  childrenChanged,
  descend,
  findChild,
  MAX_DEPTH,
  placeChanged,
  rowsMoved,
} from './children.js';
export { collectInDataOrder } from './collect.js';
export { createTree } from './createTree.js';
export { edit } from './edit.js';
export { emit, eventStarted, subscribe } from './emit.js';
export { clearSubtree, type Hook, hook, onClear, onCreate } from './hook.js';
export { departuresByIndex, idOf } from './identity.js';
export { bindMethod, type FieldNode, findBoundMethod, type Form, NODE, nodeOf } from './node.js';
export {
  beforeRearrange,
  lengthOf,
  onMove,
  placeRows,
  rearrange,
  type Rearrangement,
  type RowPlan,
  rowsOf,
} from './rows.js';
export { holdsArray, holdsPlainObject, isPresent } from './shape.js';
export { derived, type Notifier, notifier, type Slot, slot, state } from './slot.js';
export { type Tally, tally } from './tally.js';
export {
  ancestorsThatSee,
  contains,
  isAttached,
  isSeenBy,
  isVacant,
  nearestTransientOrRoot,
  pathOf,
  selfAndAncestors,
  subtreeOf,
} from './traversal.js';
export { readSharedValue, readValue, trackValue } from './value.js';
export { afterWrite, onWrite, reachesForm, transientChanged, type Write, write } from './write.js';
