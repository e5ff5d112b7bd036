import { readFileSync } from 'node:fs';
import { defineConfig } from 'tsup';
import { embed } from './embed.js';
import { writeNodeEntry } from './origin.js';

// Every package builds with this file. Its `exports` say what to build: `./dist/fs.js` comes from `src/fs.ts`.
const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const entry = Object.values(manifest.exports)
  .filter((target) => target.default)
  .map((target) => target.default.replace(/^\.\/dist\/(.*)\.js$/, 'src/$1.ts'));
const crosses = manifest.heddle?.crosses;

export default defineConfig({
  entry,
  format: 'esm',
  // Anything older turns private fields into WeakMaps, which cost more than a lock does.
  target: 'es2022',
  // A class that mentions itself would otherwise show as `_Mutex`.
  keepNames: true,
  removeNodeProtocol: false,
  external: [manifest.name],
  esbuildPlugins: [embed],
  dts: { banner: '/// <reference lib="esnext.disposable" />', compilerOptions: { stripInternal: true } },
  clean: true,
  silent: true,
  onSuccess: crosses && (() => writeNodeEntry(manifest.exports['.'].node, crosses)),
});
