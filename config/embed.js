// Each package is also built as the text of one script, for threads that have no files to load it from.
// `common/src/scripts.ts` reads and runs such a text. A package imports its own as `#embedded`, which is one of:
//
// | File                  | Chosen by                                        | Has                                     |
// | --------------------- | ------------------------------------------------ | --------------------------------------- |
// | `embedded-node.js`    | `node-addons`, which Node sets                   | Only its own URL, to read the text from |
// | `embedded-browser.js` | `browser`                                        | Nothing                                 |
// | `embedded-text.js`    | Anything else, so every bundler takes the text in | The text                                |
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'esbuild';

const name = JSON.stringify(JSON.parse(readFileSync('package.json', 'utf8')).name);

/** A plugin that makes `#embedded` a module with these contents. */
const embeddedAs = (contents) => ({
  name: 'embedded',
  setup(bundler) {
    bundler.onResolve({ filter: /^#embedded$/ }, ({ path }) => ({ path, namespace: 'embedded' }));
    bundler.onResolve({ filter: /./, namespace: 'embedded' }, ({ path }) => ({ path, external: true }));
    bundler.onLoad({ filter: /./, namespace: 'embedded' }, () => ({ contents }));
  },
});

/** A script cannot hold its own text, so whoever runs it lends it that. */
const embeddedInScript = embeddedAs(`
  const script = require('own-script');
  export const embedded = { ...script, isScript: true, text: () => script.text };`);

/** Jest cannot `require` an ES module, but has the files. A bundler can, and leaves no file behind. */
export const embeddedInCommonJs = embeddedAs(`
  const from = typeof __filename === 'string' ? __filename : undefined;
  const hasFiles = () => from && process.getBuiltinModule('node:fs').existsSync(__dirname + '/embedded-text.js');
  const text = () => (hasFiles() ? undefined : require('./embedded-text.js').embedded.text());
  export const embedded = { name: ${name}, from, text };`);

async function scriptOf(file) {
  const { dependencies = {} } = JSON.parse(readFileSync('package.json', 'utf8'));
  const { outputFiles } = await build({
    entryPoints: [file],
    external: Object.keys(dependencies),
    tsconfig: 'tsconfig.json',
    define: { 'import.meta': '{}' },
    plugins: [textImports, embeddedInScript],
    bundle: true,
    format: 'cjs',
    platform: 'node',
    target: 'es2022',
    // Names stay, for stack traces.
    minifyWhitespace: true,
    minifySyntax: true,
    write: false,
    logLevel: 'error',
  });
  return outputFiles[0].text;
}

/** A plugin that resolves `./file.ts?text` to the text of that file as a script. */
export const textImports = {
  name: 'text-imports',
  setup(bundler) {
    bundler.onResolve({ filter: /\?text$/ }, ({ path, resolveDir }) => ({
      path,
      namespace: 'text',
      pluginData: resolve(resolveDir, path.split('?')[0]),
    }));
    bundler.onLoad({ filter: /./, namespace: 'text' }, async ({ pluginData }) => ({
      contents: await scriptOf(pluginData),
      loader: 'text',
    }));
  },
};

/** The script starts from `src/script.ts`, where a package needs more or less than its index. */
export async function writeEmbedded() {
  const text = await scriptOf(existsSync('src/script.ts') ? 'src/script.ts' : 'src/index.ts');
  const module = (from, text) => `export const embedded = { name: ${name}, from: ${from}, text: () => ${text} };\n`;
  const unlessBundled =
    "import.meta.url?.includes('/embedded-node.js') ? undefined : require('./embedded-text.js').embedded.text()";
  // Bun's bundler takes this file as Node does, and then follows the `require`.
  writeFileSync('dist/embedded-node.js', module('import.meta.url', `(${unlessBundled})`));
  writeFileSync('dist/embedded-browser.js', module('undefined', 'undefined'));
  writeFileSync(
    'dist/embedded-text.js',
    `const text =\n${JSON.stringify(text)}\n;${module('import.meta.url', 'text')}`,
  );
}
