import { defineConfig } from '@solidjs/start/config';

export default defineConfig({
  middleware: 'src/middleware.ts',
  server: { compatibilityDate: '2026-01-01', sourceMap: false, routeRules: { '/': { redirect: '/profiles/1' } } },

  // For `vinxi dev`, which otherwise opens its reload ports to the network, and stalls when it first meets the package.
  vite: {
    server: { hmr: { host: '127.0.0.1' } },
    optimizeDeps: { include: ['fieldtree/plugins', 'fieldtree/solid', 'fieldtree/zod'] },
  },
});
