// Where elements are on the screen.

export interface Box {
  top: number;
  middle: number;
  left: number;
  right: number;
}

/** The element's place in the outermost window within reach, or `undefined` if it is not shown. */
export function boxOf(element: Element): Box | undefined {
  const { top, left, width, height } = element.getBoundingClientRect();
  const frame = element.ownerDocument.defaultView?.frameElement;
  const origin = frame ? boxOf(frame) : { top: 0, left: 0 };

  if (
    !origin ||
    !(top || left || width || height) ||
    element.checkVisibility?.({ checkVisibilityCSS: true }) === false
  ) {
    return;
  }
  const [x, y] = [origin.left + left, origin.top + top];

  return { top: y, middle: y + height / 2, left: x, right: x + width };
}

/** Sorts as a page is read. The tops of elements on one line seldom match, so a line holds all that start in its upper half. */
export function inReadingOrder<T extends { box: Box }>(items: readonly T[], isRightToLeft: boolean): T[] {
  const lines: T[][] = [];
  let middle = -Infinity;

  for (const item of [...items].sort((a, b) => a.box.top - b.box.top)) {
    if (item.box.top > middle) {
      lines.push([]);
      middle = Infinity;
    }
    lines.at(-1)!.push(item);
    middle = Math.min(middle, item.box.middle);
  }
  return lines.flatMap(line =>
    line.sort((a, b) => (isRightToLeft ? b.box.right - a.box.right : a.box.left - b.box.left))
  );
}
