import { type DependencyList, type EffectCallback, useEffect, useLayoutEffect } from 'react';

/** A layout effect, except on the server, where React 18 warns of one. */
export function useEarlyEffect(effect: EffectCallback, dependencies?: DependencyList): void {
  (typeof document === 'undefined' ? useEffect : useLayoutEffect)(effect, dependencies);
}
