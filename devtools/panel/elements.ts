// How the panel makes and updates its elements. Text only ever becomes a text node, never markup.

export type Content = Node | string | false | undefined;

type Attributes = Record<string, string | number | boolean | undefined>;

export function element(tag: string, attributes: Attributes = {}, ...content: Content[]): HTMLElement {
  const created = document.createElement(tag);

  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) {
      created.setAttribute(name, String(value));
    }
  }
  created.append(...content.filter((part): part is Node | string => !!part));
  return created;
}

export function tag(text: string, tone = 'plain'): HTMLElement {
  return element('span', { class: `tag ${tone}` }, text);
}

/** Replaces only the children that differ, so that the focus and selected text stay where they are. */
export function updateChildren(parent: Element, children: readonly Element[]): void {
  const { activeElement } = parent.getRootNode() as ShadowRoot;
  const previous = [...parent.children];

  children.forEach((child, index) => {
    const old = previous[index];

    if (!old) {
      parent.append(child);
    } else if (!old.isEqualNode(child)) {
      const hadFocus = old.contains(activeElement);

      old.replaceWith(child);

      if (hadFocus) {
        child.querySelector('button')?.focus();
      }
    }
  });
  previous.slice(children.length).forEach(old => old.remove());
}

/** The position among a list's children of the one where an event happened, or -1. */
export function indexOfTarget(list: Element, event: Event): number {
  return [...list.children].findIndex(child => child.contains(event.target as Node));
}
