import { readFileSync } from 'node:fs';
import { defineConfig } from 'tsup';
import { restoreConstants } from './constants.js';
import { embed } from './embed.js';
import { restoreClassNames } from './names.js';
import { writeNodeEntry } from './origin.js';

// Every package builds with this file. Its `exports` say what to build: `./dist/fs.js` comes from `src/fs.ts`.
const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const entry = Object.values(manifest.exports)
  .filter((target) => target.default)
  .map((target) => target.default.replace(/^\.\/dist\/(.*)\.js$/, 'src/$1.ts'));
const { crosses, internalNames } = manifest.heddle ?? {};

export const common = { entry, format: 'esm', external: [manifest.name], silent: true };

const rewrite = (change) => ({ name: change.name, renderChunk: (text) => ({ code: change(text) }) });

const code = {
  ...common,
  // Anything older turns private fields into WeakMaps, which cost more than a lock does.
  target: 'es2022',
  removeNodeProtocol: false,
  esbuildPlugins: [embed],
  plugins: [rewrite(restoreClassNames), rewrite(restoreConstants)],
  clean: ['!**/*.d.ts', '!browser/**'],
  onSuccess: crosses && (() => writeNodeEntry(manifest.exports['.'].node, crosses)),
};

// The same source, less what needs `process`: Rollup follows that one constant through, and drops what it guards.
const browser = {
  ...code,
  outDir: 'dist/browser',
  define: { 'globalThis.process': 'undefined' },
  plugins: [rewrite(restoreClassNames)],
  minifySyntax: true,
  treeshake: true,
  clean: true,
  // A user's minifier cannot know which properties are ours alone, so it leaves them all at full length.
  esbuildOptions(options) {
    if (internalNames) options.mangleProps = new RegExp(`^(${internalNames.replaceAll(' ', '|')})$`);
  },
};

export default defineConfig(manifest.exports['.'].browser ? [code, browser] : code);
