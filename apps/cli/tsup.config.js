import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { ambientTypes } from '../../tooling/config/ambient-types.js';
import { licenceNotices } from '../../tooling/config/licence-notices.js';

const dependenciesOf = (manifest) => Object.keys(JSON.parse(readFileSync(manifest)).dependencies);

/** The root lists what stays outside the bundle, since an install from git reads only its manifest. */
const unbundled = dependenciesOf('../../package.json');

/** One bundle, split at each dynamic import, so that a command loads only what it uses. */
export default {
  entry: { qnscd: 'src/qnscd.ts', thread: 'src/trials/thread.ts' },
  format: 'esm',
  target: 'node20',
  splitting: true,
  clean: true,
  noExternal: dependenciesOf('package.json')
    .filter((name) => !unbundled.includes(name))
    .map((name) => new RegExp(`^${name}($|/)`)),
  esbuildPlugins: [licenceNotices('dist/THIRD-PARTY-LICENSES.txt')],
  async onSuccess() {
    const filter = (path) => !path.includes('__pycache__');
    cpSync('src/backends/bridge/python', 'dist/python', { recursive: true, filter });
    // `create-plugin` copies these into a new package.
    writeFileSync('dist/qnscd.d.ts.txt', ambientTypes('src/plugins/libraries.ts'));
  },
  esbuildOptions(options) {
    options.conditions = ['@qnscd/source', 'module'];
  },
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
  },
};
