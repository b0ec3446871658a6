// Only a module in this folder finds the packages that are installed for Solid 2.
export { default as solid2 } from '@solidjs/vite-plugin';
