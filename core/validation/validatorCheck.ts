// The check behind `validationPlugin`.

import { action } from '@preact/signals-core';
import { Rank } from '../errors/index.js';
import { type FieldNode, NODE, nodeOf } from '../tree/index.js';
import type { Field } from '../types/index.js';
import type { Call, Check } from './model.js';
import { report } from './results.js';
import { abortSignalOf, isPending } from './run.js';
import type { Validator } from './types.js';
import { callValidator, within } from './userCode.js';

/** A field whose members, and the fields that they lead to, still belong to a quiet call after an `await`. */
function boundToCall(call: Call, root: Field): Field {
  const proxies = new Map<object, unknown>();

  function bind(value: any): any {
    if (Array.isArray(value) && value[0]?.[NODE]) {
      return value.map(bind);
    }
    if (value?.[NODE] && !proxies.has(value)) {
      const proxy = new Proxy(value, { get: read });
      proxies.set(value, proxy).set(proxy, proxy);
    }
    return proxies.get(value) ?? value;
  }

  function read(field: any, name: PropertyKey): unknown {
    const member = within(call, () => field[name]);

    return typeof member === 'function' && name !== 'value'
      ? (...args: unknown[]) => bind(within(call, () => member.apply(field, args)))
      : bind(member);
  }
  return bind(root);
}

export function validatorCheck(validator: Validator<unknown, any>): Check {
  return {
    rank: Rank.Validator,
    isAsyncOnly: !validator.validate,
    isAsync: () => !!validator.validateAsync,

    execute(call) {
      const { field } = call.result.node;
      const asyncMethod = call.mode === 'sync' ? undefined : validator.validateAsync;
      const given = asyncMethod && call.mode === 'quiet' ? boundToCall(call, field) : field;

      // A report that comes after the validator has finished is dropped.
      const record = (node: FieldNode, error: unknown): void => {
        if (isPending(call)) {
          report(call, node, error);
        }
      };

      return callValidator(call, () =>
        (asyncMethod ?? validator.validate!).call(validator, given, call.options, {
          report: action((target, error) => record(nodeOf(target, 'report'), error)),
          get abortSignal() {
            return abortSignalOf(call);
          },
        })
      );
    },
  };
}
