// The tree of fields, with the keys of the ARIA tree pattern. The focus stays on the tree while its rows are redrawn.

import { keyText, nameOf, type Place } from '../places.js';
import { element, indexOfTarget, tag, updateChildren } from './elements.js';
import { Outline, type Row } from './outline.js';
import { flagTags } from './tags.js';
import { valueText } from './valueText.js';

export class TreeView {
  readonly element: HTMLElement = element('ul', { role: 'tree', 'aria-label': 'Fields', tabindex: 0 });

  private readonly outline = new Outline();
  private rows: Row[] = [];
  private selectedId = '';

  constructor(private readonly redraw: () => void) {
    this.element.addEventListener('keydown', event => this.onKey(event));
    this.element.addEventListener('click', event => this.onClick(event));
  }

  get selectedPlace(): Place {
    return this.selected.place;
  }

  private get top(): Place {
    return this.rows[0]!.place;
  }

  private get selected(): Row {
    return this.rows.find(row => row.id === this.selectedId) ?? this.rows[0]!;
  }

  draw(top: Place): void {
    this.rows = this.outline.rows(top);

    const { selected } = this;

    updateChildren(
      this.element,
      this.rows.map((row, index) => rowElement(row, index, row === selected))
    );
    this.element.setAttribute('aria-activedescendant', `row-${this.rows.indexOf(selected)}`);
  }

  reveal(path: readonly unknown[]): void {
    this.select(this.outline.reveal(this.top, path));
    this.element.focus();
  }

  private select(id: string): void {
    this.selectedId = id;
    this.redraw();
    this.element.querySelector('[aria-selected=true]')?.scrollIntoView?.({ block: 'nearest' });
  }

  /** Opens or closes a branch, or turns its page. */
  private activate(row: Row): void {
    if (row.skipped) {
      this.outline.open(row.parent!, row.skipped.pageStart);
      this.select(this.outline.rows(this.top).find(other => other.parent?.id === row.parent!.id && !other.skipped)!.id);
      return;
    }
    if (row.isOpen) {
      this.outline.close(row);
    } else {
      this.outline.open(row);
    }
    this.select(row.id);
  }

  private onClick(event: MouseEvent): void {
    const row = this.rows[indexOfTarget(this.element, event)];

    if (row) {
      this.activate(row);
    }
  }

  private onKey(event: KeyboardEvent): void {
    const { rows, selected } = this;
    const index = rows.indexOf(selected);
    const moveTo = (row: Row | undefined) => () => this.select((row ?? selected).id);
    const activate = () => this.activate(selected);

    const actions: Record<string, () => void> = {
      ArrowDown: moveTo(rows[index + 1]),
      ArrowUp: moveTo(rows[index - 1]),
      ArrowRight: selected.isOpen ? moveTo(rows[index + 1]) : activate,
      ArrowLeft: selected.isOpen ? activate : moveTo(selected.parent),
      Home: moveTo(rows[0]),
      End: moveTo(rows.at(-1)),
      Enter: activate,
      ' ': activate,
    };
    const action = actions[event.key];

    if (action && !event.altKey && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      action();
    }
  }
}

function rowElement(row: Row, index: number, isSelected: boolean): HTMLElement {
  const item = element('li', {
    id: `row-${index}`,
    role: 'treeitem',
    'aria-level': row.level,
    'aria-selected': isSelected,
    'aria-expanded': row.childCount ? row.isOpen : undefined,
  });
  item.style.setProperty('--level', String(row.level));
  item.append(...(row.skipped ? [element('i', {}, `${row.skipped.count} more…`)] : fieldContent(row)));
  return item;
}

function fieldContent({ parent, place }: Row): HTMLElement[] {
  const count = place.findings.errorCount;

  return [
    element('b', {}, parent ? keyText(place.path.at(-1)) : nameOf(place.path)),
    element('code', {}, valueText(place, place.value, 0)),
    ...flagTags(place),
    ...(count ? [tag(count === 1 ? '1 error' : `${count} errors`, 'bad')] : []),
  ];
}
