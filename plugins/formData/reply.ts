/** An error that a server found. */
export interface ReplyError {
  /** The keys from the root to the field. It is empty for an error of the whole form. */
  path: (string | number)[];
  message: string;
  code: string;
}

/** A place in a reply's value where JSON could not hold what was read, or where nothing may be sent back. */
export interface ReplyType {
  path: (string | number)[];
  type: 'date' | 'bigint' | 'set' | 'map' | 'missing' | 'omitted';
}

/** What a server sends back for a form that it did not accept. It is plain data that survives JSON. */
export interface Reply {
  /** What was posted, without files, secrets and excluded paths. */
  value?: any;

  errors: ReplyError[];

  /** Lets `useReply` restore the values that JSON has no type for. */
  types?: ReplyType[];
}
