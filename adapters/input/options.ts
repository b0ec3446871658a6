import { expectArgument } from '../../core/calls/index.js';
import { expectFormats } from '../../plugins/controls/formats.js';
import type { InputOptions } from './types.js';

const NO_OPTIONS: InputOptions = {};

/** Returns a checked copy, in which getters have been read. */
export function readOptions(options: InputOptions | undefined): InputOptions {
  if (options === undefined) {
    return NO_OPTIONS;
  }
  expectFormats(options, 'useInput');

  const { type } = options;

  expectArgument(type === undefined || typeof type === 'string', 'useInput', 'the type of an input', type);
  expectArgument(type !== 'radio' || 'value' in options, 'useInput', 'the value that a radio stands for', undefined);
  return { ...options };
}
