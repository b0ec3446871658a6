// The part of Standard Schema, version 1, that is used here.

export interface StandardSchema<Input, Output> {
  readonly '~standard': {
    readonly validate: (value: unknown, options?: any) => StandardResult | Promise<StandardResult>;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

export interface StandardResult {
  readonly value?: unknown;
  readonly issues?: readonly StandardIssue[] | null | undefined;
}

export interface StandardIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: unknown })[] | undefined;
}

export function toKeys(path: NonNullable<StandardIssue['path']>): unknown[] {
  const keys = Array.from(path, segment => (typeof segment === 'object' ? segment?.key : segment));

  // Valibot gives an element of a Set no key, so its issue stays with the Set.
  const end = keys.findIndex(key => key === null || key === undefined);
  return end < 0 ? keys : keys.slice(0, end);
}
