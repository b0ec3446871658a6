import type { Unsubscribe } from '../../core/types/index.js';
import type { Observe } from './readers.js';

/**
 * Calls `run`, and later calls `onChange` when the framework's state that it read has changed. The fields that `run`
 * itself reads do not count, as the caller follows those.
 */
export type Track = (run: () => void, onChange: () => void) => Unsubscribe;

/** What a form needs of a framework, to become a part of its state. */
export interface Framework {
  /** False where nothing of the framework's can be collecting dependencies. */
  isTracking(): boolean;
  observe: Observe;
  untrack<T>(run: () => T): T;
  track: Track;

  /** Whether this is one of the framework's reactive objects. */
  isProxy(value: object): boolean;

  /** Calls back when the component or scope that is being set up ends. */
  onEnd(callback: () => void): void;
}
