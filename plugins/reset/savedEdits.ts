// A new baseline may be the server's answer to a submit. Where it shows what was sent, the old baseline is first moved to
// that. So what the person has done since is an edit, even where it went back to the old baseline.

import {
  baseline,
  type BaselineSource,
  type FieldNode,
  holdsArray,
  peekBaseline,
  readValue,
  selfAndAncestors,
  setBaseline,
} from '../../core/tree/index.js';
import {
  copy,
  deepEqual,
  deleteEntry,
  hasEntry,
  isEqual,
  isPlainObject,
  isSameList,
  keysOfBoth,
  naturalValueAccessor,
  put,
} from '../../core/values/index.js';
import { type Identify, indexByValue, REPEATED } from '../rows/labels.js';
import { interleave } from '../rows/mergeRows.js';
import { apart, isDeepest, type Place, placeIn, placeOf, toRows } from '../rows/place.js';
import { rowKeyOf } from '../rows/rowKey.js';
import { findSentRows, savedRowOf } from '../rows/savedRows.js';
import { createSourceFinder } from './baselineSources.js';
import { type LastSent, lastSent } from './lastSent.js';
import { createMerge, merge } from './merge.js';

const { get } = naturalValueAccessor;

/** One place in the form: its baseline and value at the submit, the same now, and the new baseline. */
type Versions<Value = any> = Record<'was' | 'sent' | 'base' | 'mine' | 'next', Value>;

interface Adoption {
  submit: LastSent;
  /** Where the rows that have no identity find their baselines. */
  sources: Map<FieldNode, BaselineSource>;
  /** The sent values that are being visited. */
  open: Set<unknown>;
}

/** Moves a field's baseline to what was last sent, as far as `next` shows that the server has it. */
export function adoptSavedEdits(node: FieldNode, next: unknown): void {
  const submit = lastSent.find(node.form);
  const line = selfAndAncestors(node);

  // Under a list, the path that a field had in the sent value is not known.
  if (!submit || line.some(field => submit.answered.has(field) || (field !== node && holdsArray(field)))) {
    return;
  }
  const place = placeOf(node);
  const [was, sent] = [submit.baseline, submit.value].map(root =>
    place.path.reduce((parent, key) => node.form.accessor.get(parent, key), root)
  );
  const base: unknown = baseline(node).value;
  const adoption: Adoption = { submit, sources: new Map(), open: new Set() };
  const saved = adopt(adoption, place, { was, sent, base, mine: readValue(node), next });

  if (!isEqual(saved, base)) {
    const adopted = deepEqual(saved, next) ? next : saved;
    const { visit, sources } = createSourceFinder();

    submit.answered.add(node);
    visit(place, base, undefined, adopted);
    setBaseline(node, adopted, new Map([...sources, ...adoption.sources]));
  }
}

function adopt(adoption: Adoption, place: Place, versions: Versions): unknown {
  const { was, sent, base, next } = versions;

  if (isEqual(was, sent) || isEqual(base, next) || isDeepest(place) || adoption.open.has(sent)) {
    return base;
  }
  adoption.open.add(sent);

  const saved = [base ?? {}, sent, next].every(isPlainObject)
    ? adoptKeys(adoption, place, versions)
    : (adoptRows(adoption, place, versions) ?? adoptWhole(adoption, place, versions));

  adoption.open.delete(sent);
  return saved;
}

function adoptWhole({ submit }: Adoption, place: Place, { was, sent, base, mine, next }: Versions): unknown {
  const applyTo = (value: unknown): unknown => merge(createMerge(deepEqual, new Set()), apart(place), was, sent, value);
  const expected = applyTo(base);

  if (deepEqual(expected, base) || deepEqual(base, next)) {
    return base;
  }
  // The server may have changed what it was sent, as by trimming it. If that was taken back, the two are in conflict.
  const isTakenBack = !submit.hasFailed && deepEqual(was, base) && deepEqual(mine, base);

  return isTakenBack || deepEqual(applyTo(next), next) ? expected : base;
}

function adoptKeys(adoption: Adoption, place: Place, versions: Versions): unknown {
  const { was, sent, base } = versions;
  let saved = base;

  for (const key of keysOfBoth(isPlainObject(was) ? was : {}, sent)) {
    const children = mapVersions(versions, version => get(version, key));
    const value = adopt(adoption, placeIn(place, key), children);

    if (!isEqual(value, children.base)) {
      saved = saved === base ? copy(base ?? {}) : saved;

      if (hasEntry(sent, key)) {
        put(saved, key, value);
      } else {
        deleteEntry(saved, key);
      }
    }
  }
  return saved;
}

/** Returns nothing unless `rowKey` tells the rows apart. */
function adoptRows(adoption: Adoption, place: Place, versions: Versions): unknown {
  const lists = mapVersions(versions, toRows);
  const identify =
    [versions.base ?? [], versions.sent, versions.next].every(Array.isArray) &&
    rowKeyOf(place.form, place.path, lists.base, lists.sent, lists.next);

  if (!identify) {
    return undefined;
  }
  const ids = mapVersions(lists, rows => Array.from(rows, row => identify(row)));
  const newIds = identitiesOfNewRows(lists, ids, identify);
  const sentIds = ids.sent.map((id, index) => newIds[index] ?? id);
  const indexes = mapVersions({ ...ids, sent: sentIds }, indexByValue);

  if (
    Object.values(indexes).some(byId => [...byId.values()].includes(REPEATED)) ||
    ids.next.includes(undefined) ||
    // A first baseline may have rows with no identity. Only their saved rows show that they are superseded.
    (ids.base.includes(undefined) && !newIds.length)
  ) {
    return undefined;
  }
  const fields = adoption.submit.newRows.get(versions.sent) ?? [];

  newIds.forEach((id, index) => {
    const row = fields[index];

    if (row && placeIn(place, row.key).node === row && row.key in ids.mine && ids.mine[row.key] === undefined) {
      indexes.mine.set(id, row.key);
    }
  });

  const rows = new Map<unknown, unknown>();

  for (const id of orderOf(indexes)) {
    const { was, sent, base, mine, next } = mapVersions(indexes, byId => byId.get(id));
    const row = mapVersions(lists, (list, name) => list[indexes[name].get(id)!]);
    const at = mine === undefined ? apart(placeIn(place, sent)) : placeIn(place, mine);

    if (base === undefined) {
      if (was === undefined && next !== undefined) {
        rows.set(id, adoptNewRow(adoption, at, row));
      }
    } else if (was !== undefined && sent !== undefined && next !== undefined) {
      rows.set(id, adopt(adoption, at, row));
    } else if (was === undefined || sent !== undefined || next !== undefined) {
      rows.set(id, row.base);
    }
  }
  if (isSameList([...rows.values()], lists.base)) {
    return versions.base;
  }
  const keys = new Map([...rows.keys()].map((id, key) => [indexes.mine.get(id), key]));

  ids.mine.forEach((id, index) => {
    if (id === undefined && !place.isApart) {
      const row = placeIn(place, index).make();

      adoption.sources.set(row, keys.has(index) ? { key: keys.get(index) } : { own: peekBaseline(row) });
    }
  });
  return [...rows.values()];
}

/** What a new row left blank is the server's to fill in. */
function adoptNewRow(adoption: Adoption, place: Place, row: Versions): unknown {
  if (!isPlainObject(row.sent) || !isPlainObject(row.next)) {
    return row.sent;
  }
  const blanks = Object.fromEntries(Object.entries(row.sent).filter(([, value]) => !value));
  const saved = adopt(adoption, place, { ...row, was: blanks, base: blanks }) as object;

  savedRowOf.set(saved, row.next);
  return saved;
}

/** By their indexes in the sent list, the identities that the server has given to rows that had none. */
function identitiesOfNewRows(
  lists: Versions<readonly unknown[]>,
  ids: Versions<unknown[]>,
  identify: Identify
): unknown[] {
  const known = new Set([...ids.was, ...ids.sent, ...ids.base]);
  const unknownRows = lists.next.filter((_, index) => !known.has(ids.next[index]));
  const newRows = lists.sent.map((row, index) => (ids.sent[index] === undefined ? row : undefined));
  const found: unknown[] = [];

  findSentRows(newRows, unknownRows).forEach((target, index) => {
    if (target !== undefined) {
      found[index] = identify(unknownRows[target]);
    }
  });
  return found;
}

/** The rows of the baseline and those that were sent. The sent order counts if it is new, and the server has it. */
function orderOf({ was, sent, base, next }: Versions<Map<unknown, number>>): unknown[] {
  const [sentIds, baseIds] = [[...sent.keys()], [...base.keys()]];
  const oldIds = sentIds.filter(id => was.has(id));

  const hasSentOrder = (indexes: Map<unknown, number>): boolean =>
    oldIds.flatMap(id => indexes.get(id) ?? []).every((index, at, all) => !at || index > all[at - 1]!);

  return !hasSentOrder(was) && hasSentOrder(next) ? interleave(sentIds, baseIds) : interleave(baseIds, sentIds);
}

function mapVersions<From, To>(versions: Versions<From>, map: (value: From, name: keyof Versions) => To): Versions<To> {
  const at = (name: keyof Versions): To => map(versions[name], name);

  return { was: at('was'), sent: at('sent'), base: at('base'), mine: at('mine'), next: at('next') };
}
