const DOCUMENT_POSITION_FOLLOWING = 4;
const DOCUMENT_FRAGMENT_NODE = 11;

/** The element, after the shadow hosts and frames that hold it, outermost first. */
function hostsOf(element: Element): Element[] {
  const root = element.getRootNode() as Node & { host?: Element; defaultView?: Window | null };
  const host = root.defaultView ? root.defaultView.frameElement : root.nodeType === DOCUMENT_FRAGMENT_NODE && root.host;

  return host ? [...hostsOf(host), element] : [element];
}

/** Sorts elements as they stand in the page, also across shadow roots and frames. */
export function byDocumentOrder(a: Element, b: Element): number {
  const [hostsOfA, hostsOfB] = [hostsOf(a), hostsOf(b)];
  const level = hostsOfA.findIndex((host, index) => host !== hostsOfB[index]);
  const [x, y] = [hostsOfA[level], hostsOfB[level]];

  if (!x || !y) {
    return hostsOfA.length - hostsOfB.length;
  }
  return x.compareDocumentPosition(y) & DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}
