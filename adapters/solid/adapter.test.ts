import { expect, test } from 'vitest';
import { testAdapter } from '../testing/suite.ts';
import { failOnWarnings } from '../testing/support.ts';
import { isServer, isSolid2 } from './compat.ts';
import { kit } from './testing/kit.ts';
import { serverHtml } from './testing/serverHtml.ts';

failOnWarnings();

testAdapter(kit, serverHtml);

test('the suite runs on the client build of the version of Solid that its project names', () => {
  expect([isSolid2, isServer]).toEqual([process.env.SOLID_MAJOR === '2', false]);
});
