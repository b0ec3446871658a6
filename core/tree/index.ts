// The nodes behind the fields: their values, rows and baselines. Only this folder writes a node.

export { transientChanged } from './assign.js';
export { baseline, baselineKeyOf, type BaselineSource, setBaselineSource } from './baseline.js';
export {
  childNodesOf,
  childOf,
  childrenChanged,
  descend,
  findChild,
  hasChildren,
  MAX_DEPTH,
  placeChanged,
  rowsMoved,
} from './children.js';
export { collectInDataOrder } from './collect.js';
export { createTree } from './createTree.js';
export { edit, throughSetValue } from './edit.js';
export { emit, eventStarted, isHeard, subscribe } from './emit.js';
export { clearSubtree, type Hook, hook, onClear, onCreate } from './hook.js';
export { idOf } from './identity.js';
export { beforeDetach, beforeRearrange, onMove, type Placement, type Plan, prepareMoves } from './moves.js';
export { bindMethod, type FieldNode, findBoundMethod, type Form, NODE, nodeOf, replaceBoundMethod } from './node.js';
export { applyPlan, rearrange, rowsOf, setRowOrigins } from './rows.js';
export { peekBaseline, setBaseline } from './setBaseline.js';
export { hasKey, hasOwnKey, holdsArray, holdsPlainObject, isPresent, lengthOf, shapeOf } from './shape.js';
export { derived, type FormSlot, formSlot, type Notifier, notifier, type Slot, slot, state } from './slot.js';
export { baselineCopier, substituteValues, toBaseline } from './substitute.js';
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
export { MISSING, moveFinder, write, writeBehind } from './write.js';
export { afterWrite, type Moves, onWrite, reachesForm, type Rearrangement, type Write } from './writeRecord.js';
