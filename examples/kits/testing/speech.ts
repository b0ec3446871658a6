import type { Page } from 'playwright-core';

/** What Chromium tells a screen reader of the element with the focus, and of the groups that it lies in. */
export async function speechAtFocus(page: Page): Promise<{ name: string; description: string; isInvalid: boolean }> {
  const session = await page.context().newCDPSession(page);
  const { result } = await session.send('Runtime.evaluate', { expression: 'document.activeElement' });
  const { nodes } = await session.send('Accessibility.getPartialAXTree', { objectId: result.objectId });
  const spoken = [];

  await session.detach();

  for (let node = nodes[0]; node; node = nodes.find(other => other.nodeId === node!.parentId)) {
    if (node === nodes[0] || /group|toolbar|^Date$/.test(node.role?.value)) {
      spoken.push(node);
    }
  }
  return {
    name: spoken.map(node => node.name?.value).join(' '),
    description: spoken.map(node => node.description?.value).join(' '),
    isInvalid: spoken.some(node =>
      node.properties?.some(({ name, value }) => name === 'invalid' && value.value === 'true')
    ),
  };
}
