export { type HistoryPlugin, historyPlugin, type HistoryPluginOptions } from './historyPlugin.js';
