import js from '@eslint/js';
import vue from 'eslint-plugin-vue';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';
import { noCircles } from './scripts/no-circles.js';

const TESTS = ['**/*.test.*', '**/*.test-d.*', '**/testing/**'];

const SOURCE = ['{core,plugins,adapters,server,devtools}/**/*.{ts,tsx}'];

/** The folders of the core, lowest first. Each imports only those before it. */
const CORE = ['types', 'calls', 'values', 'events', 'tree', 'plugin', 'field', 'errors', 'validation'];

const THROUGH_ENTRY_FILE = {
  regex: '/core/(?![^/]+/index\\.js$)',
  message: 'Import a folder of the core through its index.js.',
};

const NO_DOM = { 'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'localStorage'] };

function forbid(folder, patterns, rules) {
  return {
    files: [`${folder}/**/*.{ts,tsx,vue}`],
    ignores: TESTS,
    rules: { 'no-restricted-imports': ['error', { patterns }], ...rules },
  };
}

function coreFolder(folder, index) {
  const lower = CORE.slice(0, index).join('|');
  const regex = `^(?!\\./|@preact/signals-core$|\\.\\./(${lower})/index\\.js$)`;
  const message = 'A folder of the core imports itself, the index.js of lower folders, and @preact/signals-core.';

  return forbid(`core/${folder}`, [{ regex, message }], NO_DOM);
}

const PLAIN_STATEMENTS = [
  { selector: 'SequenceExpression:not(ForStatement > *)', message: 'Write statements, not a comma expression.' },
];

const NODE_STAYS_IN_TREE = [
  {
    selector:
      ':matches(MemberExpression > .property, ObjectPattern > Property > .key)[name=/^(stored|unmerged|isUnmerged|sharedValue|valueSignal|childNodes|boundMethods)$/]',
    message: 'Only core/tree knows how a node keeps its value and its children.',
  },
  {
    selector:
      'AssignmentExpression > MemberExpression.left[computed=false][object.type!="ThisExpression"][property.name=/^(parent|key|isTransient|subscribers)$/]',
    message: 'Only core/tree writes a node.',
  },
];

export default defineConfig(
  { ignores: ['**/{dist,.cache,.next,.nuxt,.output,.vinxi}'] },
  js.configs.recommended,
  ts.configs.recommended,
  vue.configs['flat/essential'],
  { files: ['**/*.jsx'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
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
  // Nuxt takes a page's route from its file name.
  { files: ['examples/apps/nuxt/app/pages/**'], rules: { 'vue/multi-word-component-names': 'off' } },
  { files: ['**/*.cjs', 'scripts/consumer/jest/*'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: SOURCE,
    ignores: TESTS,
    plugins: { fieldtree: { rules: { 'no-circles': noCircles } } },
    rules: {
      'fieldtree/no-circles': 'error',
      'no-restricted-syntax': ['error', ...PLAIN_STATEMENTS, ...NODE_STAYS_IN_TREE],
    },
  },
  { files: ['core/tree/*.ts'], ignores: TESTS, rules: { 'no-restricted-syntax': ['error', ...PLAIN_STATEMENTS] } },

  // Imports point one way: examples → adapters, server and devtools → plugins → core.
  CORE.map(coreFolder),
  forbid('plugins', [
    THROUGH_ENTRY_FILE,
    {
      regex: '/(adapters|server|devtools|examples)/|^(fieldtree|react|solid-js|vue)(/|$)',
      message: 'Plugins import the core and each other, by relative paths, and no framework.',
    },
  ]),
  forbid('adapters', [
    THROUGH_ENTRY_FILE,
    {
      regex: '/(server|devtools|examples)/|^fieldtree(/|$)',
      message: 'Adapters import plugins and the core, by relative paths.',
    },
  ]),
  ['server', 'devtools'].map(folder =>
    forbid(
      folder,
      [
        THROUGH_ENTRY_FILE,
        {
          regex: '/(adapters|examples)/|^(fieldtree|react|solid-js|vue)(/|$)|^node:',
          message: 'This entry point imports plugins and the core, by relative paths, and no framework or host.',
        },
      ],
      folder === 'server' ? NO_DOM : {}
    )
  ),
  forbid('examples', [
    { regex: '\\.\\./(core|plugins|adapters)/', message: 'Examples import fieldtree by its public names.' },
  ])
);
