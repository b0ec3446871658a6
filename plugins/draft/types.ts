/** Where drafts are kept: `localStorage`, `sessionStorage`, or anything else that answers at once. */
export interface DraftStorage {
  getItem(key: string): string | null | undefined;
  setItem(key: string, text: string): unknown;
  removeItem(key: string): unknown;
}

/** One difference between the form's value and its baseline. */
export interface DraftEdit {
  /** The keys from the root. */
  path: readonly any[];

  /** What the user put there. An edit without this property removes the key. */
  value?: any;
}

/** The options of `persistDraft`. */
export interface DraftOptions {
  /** The name of the draft in the storage. */
  key: string;

  /** `localStorage` by default. */
  storage?: DraftStorage | undefined;

  /** The version of the form's shape, 0 by default. Raise it when old drafts no longer fit. */
  version?: number | undefined;

  /** Turns the edits of a draft with an older version into edits for the current one. */
  migrate?: ((edits: DraftEdit[], version: number) => readonly DraftEdit[]) | undefined;

  /** Whether the value at this path, with all under it, must never be stored. */
  exclude?: ((path: readonly any[]) => boolean) | undefined;

  /**
   * Whether the form's baseline is a placeholder, and `rebase` will bring the defaults. If so, an edit that does not fit
   * the placeholder waits without a report.
   */
  lateDefaults?: boolean | undefined;

  /** How many milliseconds after the last edit the draft is saved. 300 by default. */
  debounce?: number | undefined;

  /** Is told when a draft cannot be read or written. By default the error is logged with `console.error`. */
  onError?: ((error: Error) => void) | undefined;
}

/** What `persistDraft` returns. */
export interface Draft {
  /** Saves now, if a save is pending. */
  flush(): void;

  /** Removes the draft from the storage. The form keeps its value, and later edits start a new draft. */
  clear(): void;

  /** Saves what is pending, and stops saving. */
  stop(): void;
}

/** Passes a failure on to `onError`. */
export type Report = (problem: string, cause: unknown) => void;
