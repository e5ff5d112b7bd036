// The ES modules of this package's two entries only pass on names from `#core`, which is built for Node and for browsers.
import { resolve } from 'node:path';
import { defineConfig } from 'tsup';
import { cjs, esm } from '../../config/tsup.config.js';

/** `#system`, `#process` and `#opened` are what only Node can use. In a browser, the file with `no-` before its name stands for each. */
const suitedBy = (prefix) => (options) => {
  options.alias = {
    '#system': resolve(`src/platform/${prefix}system.ts`),
    '#opened': resolve(`src/opened/${prefix}index.ts`),
    '#process': resolve(`src/waiting/${prefix}process.ts`),
  };
};

const fromCore = {
  name: 'from-core',
  setup(bundler) {
    bundler.onResolve({ filter: /^(\.|@heddle\/common)/ }, ({ kind }) =>
      kind === 'entry-point' ? null : { path: '#core', external: true },
    );
  },
};

const coreAs = (name, prefix) => ({
  ...esm,
  entry: { [name]: 'src/script.ts' },
  esbuildOptions: suitedBy(prefix),
  clean: false,
  onSuccess: undefined,
});

export default defineConfig([
  { ...esm, esbuildPlugins: [fromCore], clean: [...esm.clean, '!**/*core.js*'] },
  coreAs('core', ''),
  coreAs('browser-core', 'no-'),
  { ...cjs, esbuildOptions: suitedBy('') },
]);
