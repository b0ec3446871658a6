// A field is touched when the person leaves it, and at no other time. A blur is only a hint of that: the focus also
// goes when the window loses it, to a control's own popup, and for the length of a click on a label.

import { contains, type FieldNode, type Form, formSlot, onClear, onMove } from '../../core/tree/index.js';
import { builtIn } from '../elements/builtIn.js';
import { areaBinders, areasOf, listen } from '../elements/elements.js';
import { type Blur, focusedIn, onBlur, onFocus } from '../elements/focus.js';
import { touch } from './touched.js';

const PRESSES = ['pointerdown', 'mousedown'];
const KEYS = ['keydown', 'input'];
const RELEASES = ['pointerup', 'mouseup', 'pointercancel', 'contextmenu'];
const FOCUS_MOVES = ['focusin', 'keyup'];

const OPEN_POPUP = '[aria-expanded=true][aria-haspopup],[aria-expanded=true][role=combobox]';

const DIALOG = 'dialog,[role=dialog]';

/** These act as the pointer goes down, so nothing is lost if the page shifts before it comes up. */
const NEEDS_NO_CLICK = ':read-write,select';

const visits = formSlot<Map<FieldNode, Visit>>(() => new Map());

export function blurFeature(form: Form): void {
  const visitOf = (node: FieldNode, element: Element) => visits(form).get(node) ?? new Visit(node, element);

  onFocus.listen(form, ({ node, area }) => visitOf(node, area).resume());

  onBlur.listen(form, ({ node, event }) => {
    if (event?.isTrusted) {
      visitOf(node, event.target as Element).suspend(event);
    } else if (!isInAny(areasOf(node), event?.relatedTarget)) {
      touch(node);
    }
  });

  onClear.listen(form, node => visits(form).get(node)?.noteReset());
  onMove.listen(form, row =>
    visits(form).forEach((visit, node) => {
      if (contains(row, node)) {
        visit.awaitMove();
      }
    })
  );

  // Later, since a kit may hand over the same element again at each render.
  areaBinders(form).add(node => () => {
    const visit = visits(form).get(node);

    if (visit) {
      queueMicrotask(() => visit.endIfUnfocused());
    }
  });
}

/** The time from when a field gets the focus until the person has left it. Only then does it listen to the document. */
class Visit {
  private readonly stops: (() => void)[];

  /** The control that lost the focus, while the focus is elsewhere. */
  private blurred: Element | undefined;
  /** Where the pointer went down, until it comes up. */
  private pressed: Element | undefined;
  /** The list or dialog that the focus went into, until the person presses elsewhere. */
  private popup: Element | null | undefined;
  /** Whether the field was reset after the person last did anything. Code that then moves the focus touches nothing. */
  private wasReset = false;
  /** Chromium blurs an element as a framework moves it, and the focus is then given back. */
  private isMoving = false;

  constructor(
    private readonly node: FieldNode,
    { ownerDocument }: Element
  ) {
    const on = (types: string[], listener: (event: Event) => void) =>
      types.map(type => listen(ownerDocument, type, listener, true));

    visits(node.form).set(node, this);

    this.stops = [
      ...on(PRESSES, event => this.noteAction(event.isTrusted ? (event.composedPath()[0] as Element) : undefined)),
      ...on(KEYS, () => this.noteAction(undefined)),
      ...on(RELEASES, () => this.release()),
      ...on(FOCUS_MOVES, () => this.decideSoon()),
    ];
  }

  resume(): void {
    this.blurred = undefined;
    this.popup = undefined;
  }

  suspend({ target, currentTarget, relatedTarget }: Blur): void {
    // The element with the handler may be a group, or in React the owner of a portal.
    this.blurred = ((currentTarget as Element | null)?.nodeType === 1 ? currentTarget : target) as Element;
    this.decide(relatedTarget as Element | null);
    this.decideSoon();
  }

  noteReset(): void {
    this.wasReset = true;
  }

  awaitMove(): void {
    this.isMoving = true;

    setTimeout(() => {
      this.isMoving = false;
      this.decide();
    });
  }

  endIfUnfocused(): void {
    if (!areasOf(this.node).some(area => this.blurred || focusedIn(area))) {
      this.end();
    }
  }

  private noteAction(pressed: Element | undefined): void {
    this.pressed = pressed;
    this.wasReset = false;

    // A press on the control may close its popup, which gives the focus back later.
    if (pressed && !this.popup?.contains(pressed) && !isInAny(this.areas(), pressed)) {
      this.popup = undefined;
    }
  }

  // The click's target is settled by now, so an error cannot move it away, and its handlers find the field touched.
  private release(): void {
    const { pressed } = this;

    const finish = (): void => {
      this.pressed = undefined;
      this.decide();
      this.decideSoon();
    };
    const label = pressed && (builtIn(pressed, 'closest')?.call(pressed, 'label') as HTMLLabelElement | null);

    // The click that is to come may bring the focus back.
    if ([pressed, label?.control].some(element => isInAny(this.areas(), element))) {
      setTimeout(finish);
    } else {
      finish();
    }
  }

  private decideSoon(): void {
    if (this.blurred) {
      setTimeout(() => this.decide());
    }
  }

  /** Ends the visit unless the person may still be at the field. `next` is about to get the focus. */
  private decide(next?: Element | null): void {
    const target = this.blurred;

    if (!target) {
      return;
    }
    const areas = this.areas();
    const focused = next ?? target.ownerDocument.activeElement;

    // An element stays the active one while its window is in the background.
    const isInField = isInAny(areas, next) || areas.some(focusedIn);
    const isInPopup = this.followPopup(target, focused);
    const isClickComing = this.pressed && !focused?.matches?.(NEEDS_NO_CLICK);

    if (isInField || isInPopup || isClickComing || (this.isMoving && !next)) {
      return;
    }
    if (this.wasReset || !isOnScreen(target)) {
      // Later, since several handlers may tell of one blur.
      this.blurred = undefined;
      setTimeout(() => this.endIfUnfocused());
    } else {
      this.end();
      touch(this.node);
    }
  }

  /** Whether a popup of the control is open, or is closing and has yet to give the focus back. */
  private followPopup(target: Element, focused: Element | null): boolean {
    const isOpen = this.areas().some(hasOpenPopup);
    const around = focused?.closest?.(isOpen ? `${DIALOG},[role=listbox],[role=menu]` : DIALOG);

    if (around?.contains(target) === false) {
      this.popup = around;
    }
    return isOpen || (!!this.popup && (this.popup.contains(focused) || focused === target.ownerDocument.body));
  }

  private areas(): Element[] {
    return [...areasOf(this.node), ...(this.blurred ? [this.blurred] : [])];
  }

  private end(): void {
    this.blurred = undefined;
    this.stops.splice(0).forEach(stop => stop());

    if (visits(this.node.form).get(this.node) === this) {
      visits(this.node.form).delete(this.node);
    }
  }
}

function isInAny(areas: Element[], target: unknown): boolean {
  return (
    !!(target as Node | undefined)?.nodeType && areas.some(area => builtIn(area, 'contains').call(area, target as Node))
  );
}

function hasOpenPopup(area: Element): boolean {
  return builtIn(area, 'matches').call(area, OPEN_POPUP) || !!area.querySelector(OPEN_POPUP);
}

/** An element that is hidden or closed away loses the focus through no act of the person's. */
function isOnScreen(element: Element): boolean {
  return element.checkVisibility?.() !== false && !element.closest('dialog:not([open])');
}
