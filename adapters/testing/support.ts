import { signal } from '@preact/signals-core';
import { createField, type Field, type PluginInjector } from 'fieldtree';
import { afterEach, beforeEach, expect, onTestFinished, vi } from 'vitest';

/** A form whose `presence` property counts how many fields are being watched through it. */
export function createWatchedForm<Value>(initialValue: Value) {
  let watchers = 0;

  const presencePlugin: PluginInjector<{ readonly presence: string }> = field => {
    const presence = signal('online', { watched: () => watchers++, unwatched: () => watchers-- });

    Object.defineProperty(field, 'presence', { get: () => presence.value });
  };
  return { form: createField(initialValue, presencePlugin), countWatchers: () => watchers };
}

export function readPresence(field: Field<string, { readonly presence: string }>): string {
  return `${field.value} is ${field.presence}`;
}

/** An element in the document, for the length of the test. */
export function createContainer(): HTMLElement {
  const element = document.body.appendChild(document.createElement('div'));

  onTestFinished(() => element.remove());
  return element;
}

export function type(input: HTMLInputElement, text: string): void {
  // React ignores an event whose value was assigned through the element's own property.
  Reflect.set(HTMLInputElement.prototype, 'value', text, input);
  input.dispatchEvent(new Event('input', { bubbles: true }));
}

/** Fails each test during which a framework warns. */
export function failOnWarnings(): void {
  beforeEach(() => {
    vi.spyOn(console, 'warn').mockImplementation(() => {});
    vi.spyOn(console, 'error').mockImplementation(() => {});
  });
  afterEach(() => {
    const warnings = [console.warn, console.error].flatMap(log => vi.mocked(log).mock.calls);

    vi.restoreAllMocks();
    expect(warnings).toEqual([]);
  });
}

/** For a test in which an error boundary catches an error, which frameworks log, and React 18 also sends to the window. */
export function allowCaughtErrors(): void {
  const silence = (event: Event): void => event.preventDefault();

  vi.mocked(console.error).mockImplementation(() => void vi.mocked(console.error).mockClear());
  window.addEventListener('error', silence);
  onTestFinished(() => window.removeEventListener('error', silence));
}

/** Calls `dispose` when the test ends, unless the returned function has. It is then let go of, to be collected. */
export function disposeOnce(dispose: (() => void) | undefined): () => void {
  function run(): void {
    dispose?.();
    dispose = undefined;
  }
  onTestFinished(run);
  return run;
}
