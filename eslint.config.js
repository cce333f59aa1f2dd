import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The folders of src/. Each may import only from those before it. */
const LAYERS = [
  ...['model', 'platform', 'messages', 'problems', 'files', 'description', 'engine'],
  ...['assertions', 'modules', 'code', 'page', 'api', 'results', 'translation', 'runner'],
  ...['pool', 'reporters', 'config', 'suite', 'library', 'wiki', 'cli'],
];

const oneWayImports = LAYERS.map((layer, index) => ({
  files: [`src/${layer}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(${[...LAYERS.slice(index + 1), 'index\\.js'].join('|')})(/|$)`,
            message: 'Imports run one way: see LAYERS in eslint.config.js.',
          },
        ],
      },
    ],
  },
}));

export default defineConfig(
  { ignores: ['build', 'dist', 'coverage', '**/node_modules'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  { files: ['specs/**/*.ts'], extends: [typescript.configs.recommended] },
  oneWayImports,
);
