import js from '@eslint/js';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import imports from 'eslint-plugin-import-x';
import vue from 'eslint-plugin-vue';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

const TESTS = ['**/*.test.*', '**/*.test-d.*', '**/testing/**'];

/** Imports point one way: examples → adapters → plugins → core. */
function forbid(folder, regex, message, rules) {
  return {
    files: [`${folder}/**/*.{ts,tsx,vue}`],
    ignores: TESTS,
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }], ...rules },
  };
}

export default defineConfig(
  { ignores: ['dist', '.cache'] },
  js.configs.recommended,
  ts.configs.recommended,
  vue.configs['flat/essential'],
  { files: ['**/*.vue'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    rules: {
      curly: 'error',
      eqeqeq: 'error',
      // The type checker knows the globals of each environment.
      'no-undef': 'off',
      // Values of any shape pass through a form, and the types of fields are invariant in them.
      '@typescript-eslint/no-explicit-any': 'off',
      // A variance annotation is refused by some of the supported versions of TypeScript, and accepted by others.
      '@typescript-eslint/ban-ts-comment': ['error', { 'ts-ignore': 'allow-with-description' }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  forbid(
    'core',
    '^(?!\\.|@preact/signals-core$)|/(plugins|adapters|examples)/',
    'The core imports only itself and @preact/signals-core.',
    { 'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'localStorage'] }
  ),
  forbid(
    'plugins',
    '/(adapters|examples)/|^(fieldtree|react|solid-js|vue)(/|$)',
    'Plugins import the core and each other, by relative paths, and no framework.'
  ),
  forbid('adapters', '/examples/|^fieldtree(/|$)', 'Adapters import plugins and the core, by relative paths.'),
  forbid('examples', '\\.\\./(core|plugins|adapters)/', 'Examples import fieldtree by its public names.')
);
