import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'vite';
import solid from 'vite-plugin-solid';
import { alias } from '../entries.ts';
import { layout, pages } from './site/layout.ts';

const root = fileURLToPath(new URL('.', import.meta.url));

// React and Solid both claim `.tsx`. An app with one framework needs no such filter.
const SOLID_FILES = /examples\/(solid\/.+|together\/Solid\w+)\.tsx$/;

export default defineConfig({
  root,
  appType: 'mpa',
  resolve: { alias },
  plugins: [layout(), solid({ include: SOLID_FILES }), react({ include: /\.tsx$/, exclude: SOLID_FILES }), vue()],
  build: { rolldownOptions: { input: ['/', ...Object.keys(pages)].map(path => `${root}${path.slice(1)}index.html`) } },
});
