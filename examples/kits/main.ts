// Each kit is loaded alone, as its styles would reach the others.
const kits = {
  MUI: () => import('./mui/main.tsx'),
  Radix: () => import('./radix/main.tsx'),
  'React Aria': () => import('./react-aria/main.tsx'),
  'react-select': () => import('./react-select/main.tsx'),
  PrimeVue: () => import('./primevue/main.ts'),
  'Element Plus': () => import('./element-plus/main.ts'),
  Kobalte: () => import('./kobalte/main.tsx'),
};

const chosen = new URLSearchParams(location.search).get('kit') ?? 'MUI';

for (const [kit, load] of Object.entries(kits)) {
  const link = document.createElement('a');

  link.href = `?${new URLSearchParams({ kit })}`;
  link.textContent = kit;
  document.querySelector('nav')!.append(link);

  if (kit === chosen) {
    link.ariaCurrent = 'page';
    document.querySelector('h1')!.textContent = `A booking with ${kit}`;
    void load();
  }
}
