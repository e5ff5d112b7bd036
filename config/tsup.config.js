import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { defineConfig } from 'tsup';
import { embeddedInCommonJs, textImports, writeEmbedded } from './embed.js';

// Every package builds with this file. Its manifest says what to build: `./dist/fs.js` comes from `src/fs.ts`.
const { name, exports, imports = {} } = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = Object.values(exports).flatMap((target) => (target.default ? basename(target.default, '.js') : []));

export const common = {
  entry: Object.fromEntries(entries.map((entry) => [entry, `src/${entry}.ts`])),
  external: [name],
  silent: true,
};

const code = {
  ...common,
  // Anything older turns private fields into WeakMaps, which cost more than a lock does.
  target: 'es2022',
  // A bundle's constants become variables, which V8 reloads at each use. This puts the numbers in their place.
  minifySyntax: true,
  sourcemap: true,
  removeNodeProtocol: false,
};

export const esm = {
  ...code,
  format: 'esm',
  external: [name, ...Object.keys(imports)],
  esbuildPlugins: [textImports],
  clean: ['!**/*.d.ts', '!**/*.d.cts', '!**/*.cjs*'],
  onSuccess: '#embedded' in imports ? writeEmbedded : undefined,
};

// Node takes the ES module for `require` too. This is for tools with a loader of their own, such as Jest.
export const cjs = {
  ...code,
  format: 'cjs',
  // The code is readable as it is, and maps would repeat every source for each entry: a third of the installed size.
  sourcemap: false,
  define: { 'import.meta.url': '__filename' },
  esbuildPlugins: [textImports, embeddedInCommonJs],
};

export default defineConfig(exports['.'].require ? [esm, cjs] : esm);
