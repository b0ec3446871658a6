// The stored text. Drafts outlive releases, so whatever changes here needs a new FORMAT and a reader for the old one.

import { stringify, unflatten } from 'devalue';
import { MAX_DEPTH } from '../../core/tree/index.js';
import { isPlainObject } from '../../core/values/index.js';
import type { Edit } from './edit.js';
import { decodeBases, encodeBases } from './formatOfBases.js';
import { withBasesOf } from './migration.js';
import type { DraftEdit, DraftOptions } from './types.js';

const FORMAT = 2;

const MAX_LENGTH = 5_000_000;

// devalue refuses the key `__proto__`, which is ordinary data in a form. `Object.fromEntries` defines it as such.
const reducers = {
  Entries: (value: unknown) => isPlainObject(value) && Object.hasOwn(value, '__proto__') && Object.entries(value),
};

const revivers = { Entries: (entries: [string, unknown][]) => Object.fromEntries(entries) };

// A sparse array claims any length in a few characters. None is ever written.
const operations = {
  createSparseArray(): never {
    throw new RangeError('it holds a sparse array');
  },
};

/** Each edit is serialised on its own, so that a value that cannot be stored costs no other edit. */
export function encodeEdit(edit: DraftEdit): string {
  return stringify('value' in edit ? [edit.path, edit.value] : [edit.path], reducers);
}

/** @param encoded Each edit, with what `encodeEdit` made of it. */
export function encodeDraft(encoded: ReadonlyMap<Edit, string>, { version = 0 }: DraftOptions): string {
  const { bases, lists } = encodeBases([...encoded.keys()]);
  const edits = [...encoded.values()].join();

  return checkLength(
    `{"format":${FORMAT},"version":${version},"edits":[${edits}],"bases":${JSON.stringify(bases)},"lists":${JSON.stringify(lists)}}`
  );
}

/** Returns the edits of a stored draft, migrated to the current version, or throws the reason why it cannot. */
export function decodeDraft(text: string, { version = 0, migrate }: DraftOptions): readonly Edit[] {
  const draft = JSON.parse(checkLength(text));

  if (draft?.format > FORMAT) {
    throw new Error(`it has format ${draft.format}, from a newer release of Fieldtree`);
  }
  if (![1, FORMAT].includes(draft?.format) || typeof draft.version !== 'number' || !Array.isArray(draft.edits)) {
    throw new Error('it is not a draft');
  }
  if (draft.version > version) {
    throw new Error(`it has version ${draft.version}, which is newer than ${version}`);
  }
  const decodeEdits = (): DraftEdit[] => checkEdits(draft.edits.map(decodeEdit), 'it holds a malformed edit');
  const plain = decodeEdits();
  const bases = draft.format === 1 ? [] : decodeBases(draft, plain.length);
  const edits = plain.map((edit, index) => ({ ...edit, ...bases[index] }));

  if (draft.version === version) {
    return edits;
  }
  if (!migrate) {
    throw new Error(`it has version ${draft.version}, and no migrate() leads to ${version}`);
  }
  // It gets copies, which it may change in place.
  const migrated = migrate(decodeEdits(), draft.version);

  return withBasesOf(edits, checkEdits(migrated, 'migrate() must return an array of { path, value }'));
}

function decodeEdit(flattened: unknown[]): DraftEdit | undefined {
  const pair: unknown = unflatten(flattened, revivers, { operations });

  if (Array.isArray(pair)) {
    return pair.length > 1 ? { path: pair[0], value: pair[1] } : { path: pair[0] };
  }
  return undefined;
}

function checkEdits(edits: unknown, problem: string): DraftEdit[] {
  const isKey = (key: unknown): boolean => Object(key) !== key;
  const isEdit = (edit: DraftEdit | undefined): boolean =>
    Array.isArray(edit?.path) &&
    edit.path.length <= MAX_DEPTH &&
    edit.path.every(isKey) &&
    (edit.path.length > 0 || 'value' in edit);

  if (!Array.isArray(edits) || !edits.every(isEdit)) {
    throw new TypeError(problem);
  }
  return edits;
}

function checkLength(text: string): string {
  if (text.length > MAX_LENGTH) {
    throw new RangeError(`it has ${text.length} characters, and the limit is ${MAX_LENGTH}`);
  }
  return text;
}
