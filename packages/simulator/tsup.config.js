import shared from '../../tooling/config/tsup.config.js';

// Minified, since the tarball holds both builds.
export default {
  ...shared,
  minify: 'terser',
  // Top-level names and short lines keep an uncaught error readable.
  terserOptions: {
    compress: false,
    module: false,
    toplevel: false,
    keep_classnames: true,
    format: { semicolons: false },
  },
};
