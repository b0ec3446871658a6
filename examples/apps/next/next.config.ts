import type { NextConfig } from 'next';

const config: NextConfig = {
  reactCompiler: true,
  redirects: async () => [{ source: '/', destination: '/profiles/1', permanent: false }],

  // Next.js would take the repository's lock file for the root of this app.
  turbopack: { root: import.meta.dirname },
};

export default config;
