// Bundles the scenarios with the packages' own sources, and with the model in place of the modules at the bottom.
import { readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, type Plugin } from 'esbuild';

const HERE = fileURLToPath(new URL('.', import.meta.url));
const PACKAGES = join(HERE, '../../../packages');

/** Which file of `boundary/` stands for which sources. All others are bundled as they are. */
const BOUNDARY: [source: RegExp, model: string][] = [
  [/^native\/src\/memory\/words\.ts$/, 'words.ts'],
  [/^native\/src\/platform\/clock\.ts$/, 'clock.ts'],
  [
    /^native\/src\/(memory\/(?!.*layout\.ts)|threads\/(self|table|liveness|thread-info|scheduler|census)\.ts$)/,
    'process.ts',
  ],
  [/^native\/src\/waiting\/parking\.ts$/, 'parking.ts'],
  [/^native\/src\/waiting\/spin\.ts$/, 'spin.ts'],
  [/^native\/src\/waiting\/(events|timer)\.ts$/, 'events.ts'],
  [/^recmutex\/src\/context\.ts$/, 'context.ts'],
  [/^transfer\/src\/internal\.ts$/, 'codec.ts'],
];

/** The sources that make typed arrays on shared memory, and get those of `boundary/arrays.ts`. */
const MAKES_VIEWS = /^(cache\/src\/memory|keyedmutex\/src\/keyedmutex)\.ts$/;
const ARRAYS = `import { Float64Array, Int32Array, Uint8Array } from ${JSON.stringify(join(HERE, 'boundary/arrays.ts'))};`;

/** A change to a source file, made in the bundle alone. */
export interface Edit {
  /** From `packages/`. */
  readonly file: string;
  /** Must occur exactly once. */
  readonly find: string;
  readonly put: string;
}

/** Gives the body of a function of `host` and `Promise`, which returns the scenarios. */
export async function bundle(edits: readonly Edit[]): Promise<string> {
  const unused = new Set(edits);
  const { outputFiles } = await build({
    entryPoints: [join(HERE, 'scenarios/index.ts')],
    bundle: true,
    write: false,
    globalName: 'bundled',
    target: 'es2022',
    supported: { 'async-await': false },
    logLevel: 'silent',
    plugins: [sources(unused)],
  });
  for (const { file } of unused) throw new Error(`Cannot plant a fault in ${file}: the model does not run that file.`);
  // The one use of `Atomics` outside `Words`, where a call could overflow the stack.
  const atomics = 'const Atomics = { store(view, at, value) { view[at] = value; } };';
  // Every seed of a hash is 0.
  const crypto = 'const crypto = { getRandomValues: (words) => words };';
  return `'use strict';\n${atomics}\n${crypto}\n${outputFiles[0]!.text}\nreturn bundled.scenarios;`;
}

const sources = (edits: Set<Edit>): Plugin => ({
  name: 'sources',
  setup(bundler) {
    bundler.onResolve({ filter: /^@heddle\// }, ({ path }) => {
      const [, name, entry = 'index'] = path.split('/');
      return { path: join(PACKAGES, name === 'common' ? '../common' : name!, 'src', `${entry}.ts`) };
    });
    bundler.onResolve({ filter: /^#embedded$/ }, () => ({ path: join(PACKAGES, '../config/not-embedded.js') }));
    bundler.onResolve({ filter: /^#process$/ }, () => ({ path: join(PACKAGES, 'native/src/waiting/no-process.ts') }));
    bundler.onResolve({ filter: /^#opened$/ }, () => ({ path: join(PACKAGES, 'native/src/opened/no-index.ts') }));
    // The model may borrow from the module that it stands for.
    bundler.onResolve({ filter: /\/packages\/native\// }, ({ path, resolveDir }) => {
      const source = join(resolveDir, path);
      return { path: source, suffix: modelFor(source) ? '?real' : '' };
    });
    bundler.onLoad({ filter: /\.ts$/ }, async ({ path, suffix }) => {
      const model = suffix ? undefined : modelFor(path);
      return { loader: 'ts', contents: model ? await standIn(path, model) : edited(path, edits) };
    });
  },
});

const nameOf = (path: string): string => relative(PACKAGES, path).replaceAll(sep, '/');

function modelFor(path: string): string | undefined {
  const model = BOUNDARY.find(([source]) => source.test(nameOf(path)))?.[1];
  return model && join(HERE, 'boundary', model);
}

/** A module with the exports of `source`. One that the model lacks throws as soon as it is used. */
async function standIn(source: string, model: string): Promise<string> {
  const [wanted, modelled] = await Promise.all([exportsOf(source), exportsOf(model)]);
  const lines = wanted.map((name) => {
    if (modelled.includes(name)) return `export { ${name} } from ${JSON.stringify(model)};`;
    const refuse = `() { throw new Error('${name} of ${nameOf(source)} is not in the model'); }`;
    return `export const ${name} = /* @__PURE__ */ new Proxy(class {}, { get${refuse}, apply${refuse}, construct${refuse} });`;
  });
  return lines.join('\n');
}

const knownExports = new Map<string, string[]>();

async function exportsOf(path: string): Promise<string[]> {
  if (!knownExports.has(path)) {
    const { metafile } = await build({ entryPoints: [path], format: 'esm', write: false, metafile: true });
    knownExports.set(path, Object.values(metafile.outputs)[0]!.exports);
  }
  return knownExports.get(path)!;
}

function edited(path: string, edits: Set<Edit>): string {
  let text = readFileSync(path, 'utf8');
  for (const edit of edits) {
    if (edit.file !== nameOf(path)) continue;
    const parts = text.split(edit.find);
    if (parts.length !== 2) {
      throw new Error(
        `Cannot plant a fault in ${edit.file}: "${edit.find}" occurs ${parts.length - 1} times, not once.`,
      );
    }
    text = parts.join(edit.put);
    edits.delete(edit);
  }
  return MAKES_VIEWS.test(nameOf(path)) ? ARRAYS + text : text;
}
