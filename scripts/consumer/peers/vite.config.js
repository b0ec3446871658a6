import solidManifest from 'solid-js/package.json' with { type: 'json' };

const isSolid1 = solidManifest.version.startsWith('1.');
const { default: solid } = await import(isSolid1 ? 'vite-plugin-solid' : '@solidjs/vite-plugin');

export default {
  plugins: [solid({ include: '**/solid.spec.jsx', ...(isSolid1 ? { hot: false } : { refresh: false }) })],
  resolve: { alias: isSolid1 ? { '@solidjs/web': 'solid-js/web' } : {} },
  test: { environment: 'jsdom', isolate: false, server: { deps: { inline: [/fieldtree\/dist/, /solid(js|-js)/] } } },
};
