import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { render } from 'solid-js/web';
import { createApp } from 'vue';
import { ReactPanel } from './ReactPanel.js';
import { SolidPanel } from './SolidPanel.js';
import VuePanel from './VuePanel.vue';

createRoot(document.getElementById('react')!).render(createElement(ReactPanel));
render(SolidPanel, document.getElementById('solid')!);
createApp(VuePanel).mount('#vue');
