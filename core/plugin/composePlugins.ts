import { expectFunction } from '../calls/index.js';
import type { InputOfAll, PluginInjector, PluginList, PluginOfAll } from '../types/index.js';
import { applyInjectors } from './injector.js';

/** Makes one plugin that applies several, in order. */
export function composePlugins<const Plugins extends PluginList>(
  ...plugins: Plugins
): PluginInjector<PluginOfAll<Plugins>, InputOfAll<Plugins>>;

export function composePlugins(...plugins: PluginInjector[]): PluginInjector {
  plugins.forEach(inject => expectFunction(inject, 'composePlugins'));

  return plugins.length === 1 ? plugins[0]! : field => applyInjectors(plugins, field);
}
