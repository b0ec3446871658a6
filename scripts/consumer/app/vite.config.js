import react from '@vitejs/plugin-react';
import vue from '@vitejs/plugin-vue';
import solid from 'vite-plugin-solid';

const apps = { react: ['react.tsx', react], solid: ['solid.tsx', solid], vue: ['ProfileForm.vue', vue] };

export default ({ mode }) => {
  const [input, plugin] = apps[mode];
  return { plugins: [plugin()], build: { rolldownOptions: { input, preserveEntrySignatures: 'strict' } } };
};
