// Which paths hold passwords. They are kept as paths that match any row of a list, rather than as fields, because a
// value can leave its field: a plain write reorders rows, and an undo brings a removed row back in a new field.

import {
  type FieldNode,
  type Form,
  formSlot,
  hasChildren,
  type Hook,
  hook,
  isAttached,
  readValue,
  selfAndAncestors,
  shapeOf,
  subtreeOf,
} from '../../core/tree/index.js';
import { isContainer, isIndex, isSetLike, toNumericKey } from '../../core/values/index.js';
import { areaBinders, areasOf } from '../elements/elements.js';

const ANY_ROW = Symbol();

const WATCHED = { subtree: true, childList: true, attributeFilter: ['type'], attributeOldValue: true };

const patterns = /* @__PURE__ */ formSlot<unknown[][]>(() => []);

/** A path turned out to hold a password, which an earlier save may have stored. */
export const onPasswordFound: Hook<void> = /* @__PURE__ */ hook();

export function isPassword(form: Form, path: readonly unknown[]): boolean {
  return patterns(form).some(
    pattern =>
      pattern.length === path.length &&
      pattern.every((key, index) => key === toNumericKey(path[index]) || (key === ANY_ROW && isRowKey(path[index])))
  );
}

function isRowKey(key: unknown): boolean {
  return key === ANY_ROW || isIndex(toNumericKey(key));
}

/** Watches the form for the rest of its life, so that nothing is missed between a `stop` and the next start. */
export function passwordsFeature(form: Form): void {
  areaBinders(form).add(watch);
  forEachElement(form, watch);
}

/** Catches an input whose type changed so recently that its observer has yet to hear of it. */
export function findPasswords(form: Form): void {
  forEachElement(form, inspect);
}

function forEachElement(form: Form, visit: (node: FieldNode, element: Element) => unknown): void {
  for (const node of subtreeOf(form.root)) {
    areasOf(node).forEach(element => visit(node, element));
  }
}

function watch(node: FieldNode, element: Element): () => void {
  const Observer = element.ownerDocument?.defaultView?.MutationObserver;

  // Weak, since an input that was bound before the watch began is never released from it.
  const field = new WeakRef(node);
  const observer = Observer && new Observer(inspector(field, element));

  inspect(node, element);
  observer?.observe(element, WATCHED);

  return () => {
    inspector(field, element)(observer?.takeRecords() ?? []);
    observer?.disconnect();
  };
}

function inspector(field: WeakRef<FieldNode>, element: Element): (records: MutationRecord[]) => void {
  return records => {
    const node = field.deref();

    if (node) {
      inspect(node, element, records);
    }
  };
}

function isPasswordInput(element: Partial<HTMLInputElement>): boolean {
  return element.type === 'password' || /-password\b/.test(element.getAttribute?.('autocomplete') ?? '');
}

/** A kit may hand out a wrapper of its input. The inputs in the element of a group belong to the fields under it. */
function inputsOf(node: FieldNode, element: Element): Element[] {
  const isWrapper = element.firstElementChild && !hasChildren(node) && !isContainer(readValue(node));

  return isWrapper ? [element, ...element.querySelectorAll('input')] : [element];
}

function inspect(node: FieldNode, element: Element, records: readonly MutationRecord[] = []): void {
  const wasPassword = (input: Element): boolean =>
    records.some(record => record.target === input && record.oldValue === 'password');

  if (!inputsOf(node, element).some(input => isPasswordInput(input) || wasPassword(input)) || !isAttached(node)) {
    return;
  }
  const pattern = selfAndAncestors(node).reverse().slice(1).map(patternKeyOf);

  if (!isPassword(node.form, pattern)) {
    patterns(node.form).push(pattern);
    onPasswordFound.emit(node.form);
  }
}

function patternKeyOf({ parent, key }: FieldNode): unknown {
  const shape = shapeOf(parent!);
  const mayBeList = Array.isArray(shape) || !isContainer(shape) || isSetLike(shape);

  return mayBeList && isRowKey(key) ? ANY_ROW : toNumericKey(key);
}
