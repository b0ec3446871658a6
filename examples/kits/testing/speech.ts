import axe from 'axe-core';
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

/** The elements among the controls that have an `aria-` attribute which is wrong, or which their role does not allow. */
export async function ariaFaults(page: Page): Promise<string[]> {
  await page.evaluate(axe.source);

  const { violations } = await page.evaluate<axe.AxeResults>(
    `axe.run('#controls', { runOnly: ['aria-allowed-attr', 'aria-valid-attr', 'aria-valid-attr-value'] })`
  );
  return violations.flatMap(({ id, nodes }) => nodes.map(node => `${id}: ${node.html}`));
}
