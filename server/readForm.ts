import { expectArgument, expectFunction } from '../core/calls/index.js';
import type { ServerError } from '../plugins/form/serverErrors.js';
import type { ReplyError } from '../plugins/formData/reply.js';
import { shapeOf } from '../plugins/jsonSchema/shapeOf.js';
import type { StandardSchema } from '../plugins/standardSchema/standardSchema.js';
import { Decoder } from './decode.js';
import type { Decoded } from './decoded.js';
import { checkBody, RefusedBody } from './limits.js';
import { sortEntries } from './posted.js';
import { createReply } from './reply.js';
import { Sample } from './sample.js';
import type { PostedForm, ReadFormOptions } from './types.js';
import { validate } from './validate.js';

/** Decodes a posted form as its schema says, and validates it. A bad body gets errors, and never makes this throw. */
export async function readForm<Input, Output>(
  body: FormData | URLSearchParams,
  schema: StandardSchema<Input, Output>,
  options: ReadFormOptions = {}
): Promise<PostedForm<Input, Output>> {
  expectArgument(typeof schema?.['~standard']?.validate === 'function', 'readForm', 'a Standard Schema', schema);
  expectArgument(options && typeof options === 'object', 'readForm', 'an object of options', options);

  const { jsonSchema, initialValue, exclude } = options;
  const shape = shapeOf(schema, jsonSchema, 'readForm');

  if (exclude !== undefined) {
    expectFunction(exclude, 'readForm');
  }
  function answer(errors: ReplyError[], decoded?: Decoded) {
    return { errors, reply: (added: readonly ServerError[] = []) => createReply(decoded, errors, added, exclude) };
  }

  try {
    checkBody(body);

    const decoded = new Decoder().read(sortEntries(body, shape), shape, new Sample([initialValue]), true);
    const { value, output, errors } = await validate(decoded, schema);

    return errors.length
      ? { ok: false, value, ...answer(errors, decoded) }
      : { ok: true, value: value as Input, output: output as Output, ...answer(errors, decoded) };
  } catch (error) {
    if (!(error instanceof RefusedBody)) {
      throw error;
    }
    return { ok: false, value: undefined, ...answer([{ path: [], message: error.message, code: error.code }]) };
  }
}
