import react from '@vitejs/plugin-react';
import vue from '@vitejs/plugin-vue';
import solid from 'vite-plugin-solid';
import { defineConfig } from 'vite';

// React and Solid both claim `.tsx`. An app with one framework needs no such filter.
const SOLID_FILES = [/\/kobalte\/\w+\.tsx$/, /node_modules\/.+\.jsx$/];

export default defineConfig({
  root: import.meta.dirname,
  plugins: [solid({ include: SOLID_FILES }), react({ include: /\.tsx$/, exclude: SOLID_FILES }), vue()],
  server: { host: '127.0.0.1' },
});
