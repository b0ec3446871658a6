import { createField, type ValueAccessor } from 'fieldtree';
import { type DraftOptions, formPlugin, historyPlugin, persistDraft } from 'fieldtree/plugins';
import type { MemoryStorage } from './storage.js';

/** What a page does as it loads. The value has no type, since tests change its shape between loads. */
export function loadPage(
  storage: MemoryStorage,
  initial: unknown,
  options?: Partial<DraftOptions>,
  accessor?: ValueAccessor
): { form: any; draft: ReturnType<typeof persistDraft>; errors: Error[] } {
  const errors: Error[] = [];
  const form = createField(initial, [formPlugin(), historyPlugin({ mergeWithin: 0 })], accessor);
  const draft = persistDraft(form, { key: 'order', storage, onError: error => errors.push(error), ...options });

  return { form, draft, errors };
}
