// Plain values: how they are read, copied and compared. Nothing here knows of fields.

export {
  type Container,
  copy,
  isContainer,
  isIndex,
  isMapLike,
  isPlainObject,
  isSetLike,
  put,
  toNumericKey,
} from './containers.js';
export { deepEqual, isSameKind, keysOf, keysOfBoth } from './deepEqual.js';
export { deleteEntry, hasEntry, moveToEnd, withoutEntry } from './entries.js';
export { isEqual, isSameList } from './isEqual.js';
export { naturalValueAccessor, readerOf } from './naturalValueAccessor.js';
