import js from '@eslint/js';
import vue from 'eslint-plugin-vue';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** Each package may import only the packages before it. */
const layers = [
  'simulator',
  'linalg',
  'circuits',
  'datasets',
  'metrics',
  'devices',
  'estimators',
  'optimizers',
  'rivals',
  'training',
];

const importRules = layers.map((name, index) => ({
  files: [`packages/${name}/src/**/*.ts`],
  ignores: ['**/*.test.ts'],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            group: [...layers.slice(index), 'cli'].map((later) => `@qnscd/${later}`),
            message: 'Imports point down the package graph only.',
          },
          {
            regex: '^(\\.\\./)+(packages|apps|tooling)/|/src/',
            message: 'Import a package by its name.',
          },
          { group: ['node:*'], message: 'Packages run in browsers too.' },
        ],
      },
    ],
  },
}));

/** Each part of the command line may import only the parts before it. */
const commandLayers = [
  'terminal',
  'failure',
  'disk',
  'config',
  'plugins',
  'backends',
  'jobs',
  'inputs',
  'runs',
  'output',
  'reports',
  'trials',
  'queue',
  'commands',
];

const commandImportRules = commandLayers.slice(0, -1).map((name, index) => ({
  files: [`apps/cli/src/${name}{,/**/*}.ts`],
  ignores: ['**/*.test.ts'],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(${commandLayers.slice(index + 1).join('|')})(/|$)`,
            message: 'Imports point one way within the command line too.',
          },
        ],
      },
    ],
  },
}));

export default [
  { ignores: ['**/dist/', '**/.venv/', '**/*.generated.ts', '**/.vitepress/{cache,.temp}/'] },
  js.configs.recommended,
  ...tseslint.configs.strict,
  ...vue.configs['flat/essential'],
  {
    files: ['**/*.vue'],
    languageOptions: { globals: globals.browser, parserOptions: { parser: tseslint.parser } },
  },
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: 'error',
      'no-restricted-properties': [
        'error',
        { object: 'Math', property: 'random', message: 'Take a Random as an argument.' },
      ],
    },
  },
  {
    files: ['{packages,apps}/*/src/**/*.ts'],
    ignores: ['**/*.test.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    // Functions that these tests hand to the page run in the browser.
    files: ['tooling/browser-suite/src/**'],
    languageOptions: { globals: globals.browser },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  ...importRules,
  ...commandImportRules,
];
