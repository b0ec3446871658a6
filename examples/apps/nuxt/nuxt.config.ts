export default defineNuxtConfig({
  compatibilityDate: '2026-01-01',
  modules: ['@pinia/nuxt'],
  telemetry: false,
  devtools: { enabled: false },
  sourcemap: false,
  routeRules: { '/': { redirect: '/profiles/1' } },
  app: { head: { title: 'Fieldtree on Nuxt', htmlAttrs: { lang: 'en' }, link: [{ rel: 'icon', href: 'data:,' }] } },

  // So that the production build warns of every hydration mismatch, which the tests listen for.
  debug: { hydration: true },
});
