import { expectArgument, expectFunction } from '../../core/calls/index.js';
import type { DraftOptions, DraftStorage, Report } from './types.js';

const CALL = 'persistDraft';

export function checkOptions(options: DraftOptions): void {
  expectArgument(typeof options?.key === 'string' && options.key, CALL, 'options with a key', options?.key);

  const { storage, version = 0, debounce = 0, migrate, exclude, onError } = options;
  const isFit = storage === undefined || isStorage(storage);

  expectArgument(isFit, CALL, 'a storage with getItem(), setItem() and removeItem()', storage);
  expectArgument(Number.isFinite(version), CALL, 'a version that is a number', version);
  expectArgument(Number.isFinite(debounce) && debounce >= 0, CALL, 'a debounce of 0 or more milliseconds', debounce);
  [migrate, exclude, onError].forEach(callback => {
    if (callback !== undefined) {
      expectFunction(callback, CALL);
    }
  });
}

function isStorage(storage: DraftStorage | undefined): boolean {
  return [storage?.getItem, storage?.setItem, storage?.removeItem].every(method => typeof method === 'function');
}

/** Returns `localStorage` where there is one. A browser that blocks it throws as soon as it is asked for. */
export function defaultStorage(report: Report): DraftStorage | undefined {
  try {
    return isStorage(globalThis.localStorage) ? localStorage : undefined;
  } catch (error) {
    report('is not kept', error);
    return undefined;
  }
}

export function reporterOf({ key, onError = console.error }: DraftOptions): Report {
  return (problem, cause) => {
    const reason = (cause as Error | undefined)?.message ?? String(cause);

    try {
      onError(new Error(`${CALL}(): the draft "${key}" ${problem}: ${reason}`, { cause }));
    } catch (error) {
      // Saves run in timers and inside the form's writes, where nobody could catch this.
      console.error(error);
    }
  };
}
