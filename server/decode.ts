// Reads the posted tree as the schema says.

import { toNumericKey } from '../core/values/index.js';
import { takesNull } from '../plugins/jsonSchema/empty.js';
import type { Branch, Shape } from '../plugins/jsonSchema/shape.js';
import { closestObject, containerFor, rowsOf } from './containers.js';
import type { Decoded, Parent } from './decoded.js';
import { emptyLeaf, filledLeaf, refusedAbsentLeaf, refusedEmptyLeaf } from './leaves.js';
import { counter } from './limits.js';
import { isScalar } from './names.js';
import type { Posted } from './posted.js';
import { type Sample, withSample } from './sample.js';
import type { Key } from './types.js';

const NOTHING: Posted = { isFilled: false };

export class Decoder {
  private readonly countImpliedRows = counter('too_many_rows');
  private readonly countField = counter('too_many_fields');
  private readonly countMissingLevels = counter('too_many_missing');
  private depth = 0;
  /** How many required values were empty or absent, where the schema takes no such thing. */
  private refusals = 0;
  /** The containers that are being made from nothing. A schema that requires itself would never end. */
  private readonly implied = new Set<Branch>();

  read(posted: Posted, declared: Shape, sample: Sample, isRequired: boolean): Decoded {
    const shape = withSample(declared, sample);

    this.countField();

    if (!posted.entries && !posted.children) {
      return this.readAbsent(shape, sample, isRequired);
    }
    const container = containerFor(posted, shape);

    if (container) {
      return this.readPostedContainer(posted, container, shape, sample, isRequired);
    }
    // Of several entries the last counts, as when a hidden input precedes a checkbox.
    const entry = posted.entries?.at(-1) ?? '';

    if (entry !== '') {
      return filledLeaf(entry, shape);
    }
    const empty = emptyLeaf(shape, isRequired);

    if (empty.readings.length) {
      return empty;
    }
    this.refusals++;
    return refusedEmptyLeaf(shape);
  }

  /** An unticked checkbox posts nothing, nor does a group with none ticked or an object that holds only such. */
  private readAbsent(shape: Shape, sample: Sample, isRequired: boolean): Decoded {
    const isCheckbox = shape.some(branch => branch.kind === 'boolean');
    const list = shape.find(branch => branch.isList);

    if (!isRequired) {
      return { readings: [], isUnposted: !isCheckbox && !list?.at(0).some(isScalar) };
    }
    if (isCheckbox) {
      return { readings: [false] };
    }
    if (takesNull(shape) && (!list || list.keywords.minItems)) {
      return { readings: [null], isUnposted: !list };
    }
    const container = list ?? closestObject(NOTHING, shape);

    if (!container || this.implied.has(container)) {
      this.refusals++;
      this.countMissingLevels(this.depth);
      return refusedAbsentLeaf(shape);
    }
    this.implied.add(container);

    const decoded = this.readContainer(NOTHING, container, sample);

    this.implied.delete(container);
    return decoded;
  }

  /** An optional object whose inputs were all left empty is not there, unless it is valid as it is. */
  private readPostedContainer(
    posted: Posted,
    branch: Branch,
    shape: Shape,
    sample: Sample,
    isRequired: boolean
  ): Decoded {
    const before = this.refusals;
    const isNullable = takesNull(shape);
    const decoded =
      isNullable && !posted.isFilled && !posted.children ? undefined : this.readContainer(posted, branch, sample);

    if (decoded && (posted.isFilled || this.refusals === before || (isRequired && !isNullable))) {
      return decoded;
    }
    this.refusals = before;
    return { readings: isNullable ? [null] : [] };
  }

  private readContainer(posted: Posted, branch: Branch, sample: Sample): Parent {
    const isSampleNative = branch.isList ? sample.kind === 'set' : sample.kind === 'map';
    const kind = (isSampleNative ? sample.kind : branch.kind) as Parent['kind'];

    this.depth++;

    const children = branch.isList ? this.readRows(posted, branch, sample) : this.readKeys(posted, branch, sample);

    this.depth--;
    return { kind, children };
  }

  private readKeys({ children }: Posted, branch: Branch, sample: Sample): Map<Key, Decoded> {
    const decoded = new Map<Key, Decoded>();
    const { hasNumberKeys } = sample;

    for (const key of new Set([...branch.keys, ...(children?.keys() ?? [])])) {
      const shape = branch.at(key);
      const own = sample.at(key);

      if (shape.length && key !== '__proto__') {
        const place = own.kind || branch.declares(key) ? own : sample.each();
        const child = this.read(children?.get(key) ?? NOTHING, shape, place, branch.requires(key));

        decoded.set(hasNumberKeys ? (toNumericKey(key) as Key) : key, child);
      }
    }
    return decoded;
  }

  private readRows(posted: Posted, branch: Branch, sample: Sample): Map<Key, Decoded> {
    const rows = rowsOf(posted, branch);
    const { tupleLength, keywords } = branch;
    const decoded = new Map<Key, Decoded>();
    let length = 0;

    for (const index of rows.keys()) {
      length = Math.max(length, index + 1);
    }
    this.countImpliedRows(length - rows.size);
    length = Math.max(length, Math.min(tupleLength, keywords.minItems ?? tupleLength));

    for (let index = 0; index < length; index++) {
      const place = index < tupleLength ? sample.at(index) : sample.each();

      decoded.set(index, this.read(rows.get(index) ?? NOTHING, branch.at(index), place, true));
    }
    if (length < (keywords.minItems ?? 0)) {
      this.refusals++;
    }
    return decoded;
  }
}
