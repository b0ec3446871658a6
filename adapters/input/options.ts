import { expectArgument, expectFunction } from '../../core/calls/index.js';
import { expectFormats } from '../../plugins/controls/formats.js';
import type { AnyOptions } from './types.js';

const NO_OPTIONS: AnyOptions = {};

/** Returns a checked copy, in which getters have been read. */
export function readOptions(options: AnyOptions | undefined): AnyOptions {
  if (options === undefined) {
    return NO_OPTIONS;
  }
  expectFormats(options, 'useInput');

  const { type, parse, format } = options;

  expectArgument(type === undefined || typeof type === 'string', 'useInput', 'the type of an input', type);
  expectArgument(type !== 'radio' || 'value' in options, 'useInput', 'the value that a radio stands for', undefined);

  for (const convert of [parse, format]) {
    if (convert !== undefined) {
      expectFunction(convert, 'useInput');
    }
  }
  return { ...options };
}
