import { element } from './elements.js';

const STYLES = `
:host { all: initial; display: block; }
:host([data-fieldtree-devtools='floating']) {
  position: fixed; z-index: 2147483647; right: 8px; bottom: 8px; max-width: calc(100vw - 16px);
}
:host([data-fieldtree-devtools='floating']) [open] { width: 420px; max-width: 100%; }
:host([data-fieldtree-devtools='floating']) .body { max-height: calc(100vh - 72px); overflow: auto; }

aside {
  --page: #fff; --text: #1b2420; --muted: #56635c; --line: #dde2de; --tint: #eef2ef;
  --accent: #17694a; --bad: #b3261e; --bad-tint: #fdecea; --note: #6b4e00; --note-tint: #fdf3d3;
  border: 1px solid var(--line); border-radius: 10px; background: var(--page); color: var(--text);
  font: 13px/1.5 system-ui, sans-serif; overflow-wrap: anywhere;
}
@media (prefers-color-scheme: dark) {
  aside {
    --page: #1d2320; --text: #e7ece9; --muted: #a3b0a9; --line: #333c37; --tint: #2a332e;
    --accent: #6fd3a7; --bad: #ff9d94; --bad-tint: #45201d; --note: #f0d078; --note-tint: #3b3212;
    color-scheme: dark;
  }
}

:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }
b { font-weight: 600; }
i { color: var(--muted); }
code { font: 12px/1.5 ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace; }
summary { padding: 8px 12px; border-radius: 10px; cursor: pointer; }
.verdict { margin-left: 8px; color: var(--accent); }
.verdict.bad { color: var(--bad); }

.body > * { margin: 0; padding: 8px 12px; border-top: 1px solid var(--line); list-style: none; }
.body > :empty { display: none; }
.body > [aria-label]::before {
  content: attr(aria-label); display: block; margin-bottom: 2px; color: var(--muted); font-size: 11px;
  font-weight: 600; letter-spacing: 0.04em; text-transform: uppercase;
}
li, dd { display: flex; flex-wrap: wrap; gap: 0 6px; align-items: baseline; margin: 0; }

.tag { padding: 0 6px; border-radius: 8px; background: var(--tint); color: var(--muted); font-size: 11px; white-space: nowrap; }
.tag.bad { background: var(--bad-tint); color: var(--bad); }
.tag.note { background: var(--note-tint); color: var(--note); }

.reasons { max-height: 170px; overflow: auto; }
.reasons button {
  min-height: 24px; padding: 0; border: 0; background: none; color: var(--accent); font: inherit; font-weight: 600;
  text-align: left; text-decoration: underline; cursor: pointer;
}

[role='tree'] { max-height: 300px; overflow: auto; }
[role='treeitem'] {
  position: relative; flex-wrap: nowrap; padding: 1px 4px 1px calc(var(--level) * 14px); border-radius: 4px;
  white-space: nowrap; cursor: default;
}
[role='treeitem'] code { min-width: 3ch; overflow: hidden; color: var(--muted); text-overflow: ellipsis; }
[aria-expanded]::before { content: '▸' / ''; position: absolute; margin-left: -12px; color: var(--muted); }
[aria-expanded='true']::before { content: '▾' / ''; }
[aria-selected='true'] { box-shadow: inset 0 0 0 1px var(--accent); }

.details { display: grid; grid-template-columns: auto minmax(0, 1fr); gap: 0 10px; align-items: baseline; }
dt { color: var(--muted); }
.events { max-height: 110px; overflow: auto; color: var(--muted); }
`;

export function addStyles(shadow: ShadowRoot): void {
  // A content security policy that forbids inline styles still allows a constructed sheet. jsdom has none.
  if (shadow.adoptedStyleSheets) {
    const sheet = new CSSStyleSheet();

    sheet.replaceSync(STYLES);
    shadow.adoptedStyleSheets = [sheet];
  } else {
    shadow.append(element('style', {}, STYLES));
  }
}
