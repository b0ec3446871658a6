import { describe } from 'vitest';
import type { Kit } from './kit.ts';
import { testLifecycle } from './lifecycleSuite.ts';
import { testLists } from './listSuite.ts';
import { testFieldRenderer } from './rendererSuite.ts';
import { testFieldSelector } from './selectorSuite.ts';
import { testFieldState } from './stateSuite.ts';
import { testUseField } from './useFieldSuite.ts';
import { testValidity } from './validitySuite.ts';

/** What every adapter must do in a page. */
export function testAdapter(kit: Kit, serverHtml: string): void {
  describe('useField', () => testUseField(kit));
  describe('useFieldState', () => testFieldState(kit));
  describe('useFieldSelector', () => testFieldSelector(kit));
  describe('FieldRenderer', () => testFieldRenderer(kit));
  describe('lists', () => testLists(kit));
  describe('isValid', () => testValidity(kit, serverHtml));
  describe('lifecycle', () => testLifecycle(kit, serverHtml));
}
