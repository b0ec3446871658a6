import type { ServerError } from '../plugins/form/serverErrors.js';
import type { Reply, ReplyError } from '../plugins/formData/reply.js';
import type { JsonSchema } from '../plugins/jsonSchema/shapeOf.js';

export type Key = string | number;

/** The options of `readForm`. */
export interface ReadFormOptions {
  /** The JSON Schema of the schema's input, for a library that offers none. */
  jsonSchema?: JsonSchema | undefined;

  /** A sample of the value, for the types that JSON Schema cannot state, such as `Date` and `bigint`. */
  initialValue?: unknown;

  /** Keeps the value at a path, and all under it, out of the reply. */
  exclude?: ((path: readonly Key[]) => boolean) | undefined;
}

interface PostedMembers {
  /** What is wrong, as `setServerErrors` takes it. */
  readonly errors: ReplyError[];

  /** What to send back to the page: the posted values, `errors`, and these further ones. */
  reply(errors?: readonly ServerError[]): Reply;
}

interface ValidPost<Input, Output> extends PostedMembers {
  readonly ok: true;
  /** What the schema made of the value. */
  readonly output: Output;
  /** The decoded value, as the schema was given it. */
  readonly value: Input;
}

interface InvalidPost extends PostedMembers {
  readonly ok: false;
  readonly output?: undefined;
  /** The decoded value, with the text as it came where that could not be read. */
  readonly value: unknown;
}

/** What `readForm` answers. Where `ok` holds, it has the schema's `output`. */
export type PostedForm<Input = unknown, Output = Input> = ValidPost<Input, Output> | InvalidPost;
