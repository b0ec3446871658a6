import { effect, untracked } from '@preact/signals-core';
import { expectArgument } from '../../core/calls/index.js';
import { install } from '../../core/plugin/index.js';
import { type FieldNode, nodeOf } from '../../core/tree/index.js';
import type { Field } from '../../core/types/index.js';
import { passwordsFeature } from '../../plugins/draft/passwords.js';
import { areaBinders } from '../../plugins/elements/elements.js';
import { diagnose } from '../diagnosis.js';
import { placeOf } from '../places.js';
import { detailsOf } from './detailsView.js';
import { element, updateChildren } from './elements.js';
import { EventLog } from './eventLog.js';
import { addStyles } from './styles.js';
import { SubmitView } from './submitView.js';
import { TreeView } from './treeView.js';

export interface DevtoolsOptions {
  /** The element that gets the panel. By default the panel floats in a corner of the page. */
  target?: Element | null | undefined;
}

/** The panel is drawn this many ms after a change, so no keystroke waits for it. */
const REDRAW_DELAY = 100;

/**
 * Shows a panel with a form's fields, its errors, what keeps it from being submitted, and its latest events. It masks
 * passwords, changes nothing in the form, and starts no async check. On a server it does nothing.
 *
 * @returns The function that removes the panel.
 */
export function mountDevtools(form: Field, options?: DevtoolsOptions): () => void {
  const top = nodeOf(form, 'mountDevtools');
  const target = options?.target;

  expectArgument(!target || target.nodeType === 1, 'mountDevtools', 'an element as the target', target);

  if (typeof document === 'undefined') {
    return () => {};
  }
  const host = element('div', { 'data-fieldtree-devtools': target ? 'inline' : 'floating' });
  const shadow = host.attachShadow({ mode: 'open' });

  // A password stays masked when a button turns its input into text.
  install(top.form, passwordsFeature);
  addStyles(shadow);

  const stop = untracked(() => showPanel(top, shadow));

  (target ?? document.body).append(host);

  return () => {
    stop();
    host.remove();
  };
}

function showPanel(top: FieldNode, shadow: ShadowRoot): () => void {
  const tree = new TreeView(draw);
  const submit = new SubmitView(path => tree.reveal(path));
  const log = new EventLog(top, drawSoon);
  const details = element('dl', { class: 'details' });
  const events = element('ol', { class: 'events', 'aria-label': 'Recent events', tabindex: 0 });

  const panel = element(
    'details',
    { open: '' },
    element('summary', {}, element('b', {}, 'Fieldtree'), submit.verdict),
    element('div', { class: 'body' }, submit.reasons, tree.element, details, events)
  ) as HTMLDetailsElement;

  const listeners = new AbortController();
  let stopWatching: (() => void) | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function drawSoon(): void {
    if (!listeners.signal.aborted) {
      timer ??= setTimeout(draw, REDRAW_DELAY);
    }
  }

  function rest(): void {
    stopWatching?.();
    clearTimeout(timer);
    timer = undefined;
  }

  // The effect draws once. When anything that it read changes, it reads nothing more and asks for the next drawing.
  function draw(): void {
    let isDrawn = false;

    rest();
    stopWatching = effect(() => {
      if (isDrawn) {
        drawSoon();
      } else {
        isDrawn = true;
        drawViews();
      }
    });
  }

  function drawViews(): void {
    const place = placeOf(top, diagnose(top));

    submit.draw(place);

    if (panel.open) {
      tree.draw(place);
      updateChildren(details, detailsOf(tree.selectedPlace));
      updateChildren(events, log.items());
    }
  }

  // Whether a field has an element is part of what the panel says.
  function onBind(): () => void {
    drawSoon();
    return drawSoon;
  }

  areaBinders(top.form).add(onBind);
  panel.addEventListener('toggle', draw, { signal: listeners.signal });
  shadow.append(element('aside', { 'aria-label': 'Fieldtree devtools' }, panel));
  draw();

  return () => {
    listeners.abort();
    areaBinders(top.form).delete(onBind);
    log.stop();
    rest();
  };
}
