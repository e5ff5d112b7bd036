// Code that a new thread runs travels as text, because a bundled program has no files of ours for it to load.
import { resolve } from 'node:path';
import { build, transform } from 'esbuild';
import { restoreConstants } from './constants.js';
import { restoreClassNames } from './names.js';

/** One CommonJS script with all that `file` imports; Heddle's packages too if it is to be `standalone`. */
export async function scriptOf(file, standalone) {
  const { outputFiles } = await build({
    entryPoints: [file],
    external: standalone ? [] : ['@heddle/*'],
    define: { 'import.meta': '{}' },
    plugins: [embed],
    bundle: true,
    format: 'cjs',
    platform: 'node',
    target: 'es2022',
    write: false,
    logLevel: 'error',
  });
  const script = restoreConstants(restoreClassNames(outputFiles[0].text));
  // Names stay, for stack traces.
  return (await transform(script, { minifyWhitespace: true, minifySyntax: true })).code;
}

/** Resolves `./file.ts?source` and `./file.ts?standalone` to such a script, as a string. */
export const embed = {
  name: 'embed',
  setup(bundler) {
    bundler.onResolve({ filter: /\?(source|standalone)$/ }, ({ path, resolveDir }) => ({
      path,
      namespace: 'embed',
      pluginData: resolve(resolveDir, path.split('?')[0]),
    }));
    bundler.onLoad({ filter: /./, namespace: 'embed' }, async ({ path, pluginData }) => ({
      contents: `export default ${JSON.stringify(await scriptOf(pluginData, path.endsWith('?standalone')))}`,
    }));
  },
};
