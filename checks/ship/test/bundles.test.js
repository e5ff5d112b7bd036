import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { stage, withEverything } from '../src/project.js';
import { run } from '../src/run.js';
import { library, NODES, node } from '../src/tools.js';

const project = await withEverything('bundled');
const bundle = (options) =>
  library('esbuild').build({ absWorkingDir: project.folder, bundle: true, minify: true, ...options });

describe.each([
  ['esm', '.mjs'],
  ['cjs', '.cjs'],
])('a program and its entry, minified to %s', async (format, extension) => {
  // Beside the project, so out of reach of its node_modules.
  const outdir = mkdtempSync(join(stage.folder, 'bundle-'));
  const { warnings } = await bundle({
    entryPoints: ['main.js', 'entry.js'],
    platform: 'node',
    target: 'node20',
    format,
    outdir,
    outExtension: { '.js': extension },
  });

  test('has no warnings', () => expect(warnings).toEqual([]));

  test.each(NODES)('runs alone on Node %s', async (major) => {
    expect(await run([node(major), `main${extension}`, join(outdir, `entry${extension}`)], outdir)).toBe('done');
  });
});

test.each([20, 26])(
  'a start-up snapshot on Node %s is told to load the packages late, and then works',
  async (major) => {
    const load = "const { Thread } = require('@heddle/thread');";
    const main = (first) =>
      `require('v8').startupSnapshot.setDeserializeMainFunction(() => { ${first} console.log(Thread.spawn(() => 7).join()); });`;
    const build = async (contents) => {
      await bundle({ stdin: { contents, resolveDir: project.folder }, platform: 'node', outfile: 'snapshot.cjs' });
      return project.attempt([node(major), '--build-snapshot', 'snapshot.cjs']);
    };
    expect((await build(load + main(''))).stderr).toContain('Load Heddle inside setDeserializeMainFunction');
    await build(main(load));
    expect(await project.run([node(major), '--snapshot-blob', 'snapshot.blob'])).toBe('7');
  },
);

test.each([
  ['mutex', 12],
  ['cond', 12],
  ['btree', 7],
  ['ntree', 6],
  ['bytes', 7],
])(
  '%s with its dependencies, in a browser and gzipped, has not grown by a quarter from %s kB',
  async (name, kilobytes) => {
    const stdin = { contents: `export * from '@heddle/${name}'`, resolveDir: project.folder };
    const { outputFiles } = await bundle({ stdin, platform: 'browser', format: 'esm', write: false });
    expect(gzipSync(outputFiles[0].contents).length).toBeLessThan(1250 * kilobytes);
  },
);
