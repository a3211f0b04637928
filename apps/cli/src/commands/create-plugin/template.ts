import { version } from '../../../package.json';
import { toJson } from '../../terminal/text';

/** The files of a new plugin package. `types` declares the libraries that a plugin may import. */
export function pluginFiles(name: string, types: string): Record<string, string> {
  return {
    'package.json': toJson({
      name: `qnscd-plugin-${name}`,
      version: '0.1.0',
      description: 'An optimizer for qnscd',
      keywords: ['qnscd-plugin'],
      type: 'module',
      exports: './index.js',
      files: ['index.js'],
      scripts: { test: 'qnscd check-plugin .', typecheck: 'tsc' },
      // Optional, so that `npm install` does not look for it on a registry.
      peerDependencies: { '@qnscd/cli': `>=${version}` },
      peerDependenciesMeta: { '@qnscd/cli': { optional: true } },
      devDependencies: { typescript: '^5.9.0' },
    }),
    'tsconfig.json': toJson({
      compilerOptions: {
        checkJs: true,
        strict: true,
        noEmit: true,
        target: 'es2023',
        module: 'nodenext',
        types: [],
      },
    }),
    'qnscd.d.ts': `// The types of what a plugin may import, written by qnscd ${version}.\n${types}`,
    'index.js': `/// <reference path="./qnscd.d.ts" />
import { defineOptimizer } from '@qnscd/optimizers';

export default defineOptimizer({
  contract: 1,
  name: '${name}',
  description: 'SGD with momentum, on the gradient of one layer',
  access: 'single-copy',
  learningRate: 0.05,
  schedule: 'inverse-time:6000',
  options: {
    inertia: { type: 'number', min: 0, max: 1, default: 0.5, description: 'The share of the last step that is kept' },
  },
  // All that the optimizer remembers lies in its state, as plain data.
  init: ({ parameters }) => ({ velocity: new Float64Array(parameters.length) }),
  copiesPerStep: () => 1,
  step({ velocity }, { parameters, estimators, random, learningRate, options }) {
    const gradient = estimators.layerGradient(parameters, random.integer(estimators.layers));
    for (let k = 0; k < parameters.length; k++) {
      velocity[k] = options.inertia * velocity[k] + (1 - options.inertia) * gradient[k];
      parameters[k] -= learningRate * velocity[k];
    }
  },
});
`,
    'README.md': `# ${name}

An optimizer for qnscd. Change \`step\` in index.js, and then:

\`\`\`sh
npm test
npx qnscd compare --plugin . --optimizers layer-sgd,${name} --copies 21000 --tune
\`\`\`

These need the \`qnscd\` command, which brings the \`@qnscd/…\` libraries that index.js imports. On another
machine, install the command first. Their types are in qnscd.d.ts, for editors and for
\`npm install && npm run typecheck\`.
`,
    '.gitignore': 'node_modules/\n',
  };
}
