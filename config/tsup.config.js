import { readFileSync } from 'node:fs';
import { defineConfig } from 'tsup';

// Every package builds with this file. Its `exports` say what to build: `./dist/fs.js` comes from `src/fs.ts`.
const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const entry = Object.values(manifest.exports)
  .filter((target) => target.default)
  .map((target) => target.default.replace(/^\.\/dist\/(.*)\.js$/, 'src/$1.ts'));

export default defineConfig({
  entry,
  format: 'esm',
  // Anything older turns private fields into WeakMaps, which cost more than a lock does.
  target: 'es2022',
  removeNodeProtocol: false,
  dts: true,
  clean: true,
  silent: true,
});
