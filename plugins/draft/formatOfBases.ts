// The part of the stored text that format 2 adds: what each edit knows of its baseline. It is plain JSON.

import { stringify, unflatten } from 'devalue';
import { MAX_DEPTH } from '../../core/tree/index.js';
import { isIndex } from '../../core/values/index.js';
import type { RowLabel } from '../rows/labels.js';
import type { EditBase, KeptRow, ListLabels } from './edit.js';
import type { Path } from './paths.js';

/** Many edits lead through one list, so each names its lists by their index in `lists`. */
export function encodeBases(edits: readonly EditBase[]): { bases: unknown[]; lists: unknown[] } {
  const indexes = new Map<ListLabels, number>();

  function indexOf(labels: ListLabels): number {
    return indexes.get(labels) ?? indexes.set(labels, indexes.size).size - 1;
  }

  function encodeBase({ was, position, through, list }: EditBase): object {
    return {
      was,
      position,
      through: through?.some(Boolean) ? through.map(labels => labels && indexOf(labels)) : undefined,
      list: list && { base: indexOf(list.base), contents: list.contents, rows: list.rows.map(encodeRow) },
    };
  }

  function encodeRow(row: KeptRow | null): unknown[] | null {
    return (
      row && [row.from, ...row.edits.map(edit => ({ path: JSON.parse(stringify(edit.path)), ...encodeBase(edit) }))]
    );
  }

  const bases = edits.map(encodeBase);
  const lists = [...indexes.keys()].map(({ isKeyed, omitted, rows }) => ({
    isKeyed,
    omitted,
    rows: rows.map(encodeLabel),
  }));

  return { bases, lists };
}

function encodeLabel({ identity = '', content }: RowLabel): string {
  return content === undefined ? `${identity}` : `${identity}:${content}`;
}

/** Throws unless there is a well-formed one for each of the draft's edits. */
export function decodeBases(draft: { bases?: unknown; lists?: unknown }, count: number): EditBase[] {
  const lists = arrayOf(draft.lists).map((list): ListLabels => ({
    isKeyed: list?.isKeyed === true,
    omitted: textsOf(list?.omitted),
    rows: textsOf(list.rows).map(decodeLabel),
  }));

  function listAt(index: unknown): ListLabels {
    check(isIndex(index) && index < lists.length);
    return lists[index as number]!;
  }

  function decodeBase(base: any, depth: number): EditBase {
    check(base && depth <= MAX_DEPTH && (base.was === undefined || typeof base.was === 'string'));

    const { was, position, through = [], list } = base;

    check(position === undefined || isIndex(position));

    return {
      was,
      position,
      through: arrayOf(through).map(index => (index === null ? null : listAt(index))),
      list: list && {
        base: listAt(list.base),
        contents: textsOf(list.contents),
        rows: arrayOf(list.rows).map(row => (row === null ? null : decodeRow(row, listAt(list.base), depth + 1))),
      },
    };
  }

  function decodeRow(row: unknown, base: ListLabels, depth: number): KeptRow {
    const [from, ...edits] = arrayOf(row);

    check(isIndex(from) && from < base.rows.length);
    return { from, edits: edits.map(edit => ({ ...decodeBase(edit, depth), path: decodePath(edit.path) })) };
  }

  check(arrayOf(draft.bases).length === count);
  return arrayOf(draft.bases).map(base => decodeBase(base, 0));
}

function decodeLabel(text: string): RowLabel {
  const [identity, content] = text.split(':');
  return { identity: identity || undefined, content };
}

function decodePath(flattened: unknown): Path {
  const path = arrayOf(unflatten(arrayOf(flattened)));

  check(path.length <= MAX_DEPTH && path.every(key => Object(key) !== key));
  return path;
}

function arrayOf(value: unknown): any[] {
  check(Array.isArray(value));
  return value as unknown[];
}

function textsOf(value: unknown): string[] {
  check(arrayOf(value).every(text => typeof text === 'string'));
  return value as string[];
}

function check(isWellFormed: unknown): void {
  if (!isWellFormed) {
    throw new TypeError('it holds a malformed edit');
  }
}
