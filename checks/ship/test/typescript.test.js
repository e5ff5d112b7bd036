import { readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { names } from '../src/checkout.js';
import { stage, withEverything } from '../src/project.js';
import { bun, deno, NODES, node, tool, tsc } from '../src/tools.js';

const project = await withEverything('typescript');

describe('tsc', () => {
  test('infers types from data and results, and what it emits runs', async () => {
    const compiled = await withEverything('typescript');
    compiled.write(
      'cases.ts',
      readFileSync(compiled.path('cases.ts'), 'utf8').replace("URL('./count.ts", "URL('./count.js"),
    );
    await compiled.run(tsc);
    expect(await compiled.run([node(20), 'out/main.js'])).toBe('done');
  });

  const exportsOf = (list) => list.map((name) => `export * as ${name} from '@heddle/${name}';\n`).join('');
  const strictly = [...tsc, '--strict', '--noEmit', '--target', 'es2022'];

  test('reads the declarations from CommonJS', async () => {
    project.write('out/required.cts', exportsOf(names));
    expect(await project.run([...strictly, '--module', 'nodenext', '--types', 'node', 'out/required.cts'])).toBe('');
  });

  test("reads the declarations for a browser without Node's types", async () => {
    project.write('out/page.ts', exportsOf(names.filter((name) => name !== 'thread' && name !== 'pool')));
    expect(await project.run([...strictly, '--module', 'preserve', '--typeRoots', 'none', 'out/page.ts'])).toBe('');
  });
});

describe.each(NODES)('tsx on Node %s', (major) => {
  test.each([
    ['as a command', tool('tsx', { major })],
    ['as --import', [node(major), '--import', 'tsx']],
  ])('%s', async (_, command) => {
    expect(await project.run([...command, 'main.ts'])).toBe('done');
  });
});

// Node 22 strips types too, but cannot run `using`.
test.each([
  ['Node 24', [node(24)]],
  ['Node 26', [node(26)]],
  ['Bun', bun],
  ['Deno', deno],
])('%s runs TypeScript by itself', async (_, runtime) => {
  expect(await project.run([...runtime, 'main.ts'])).toBe('done');
});

describe('inside vitest, with coverage', () => {
  const covered = (provider) => ['run', '--coverage', `--coverage.provider=${provider}`, '--coverage.reporter=text'];
  const passed = /Tests +6 passed \(6\).*cases\.ts/s;

  test.each([
    [20, 'v8', 'forks'],
    [20, 'istanbul', 'threads'],
    [22, 'v8', 'forks'],
    [26, 'istanbul', 'forks'],
  ])('version 4, on Node %s with %s in %s', async (major, provider, pool) => {
    expect(await project.run([...tool('vitest', { major }), ...covered(provider), `--pool=${pool}`])).toMatch(passed);
  });

  test.each([22, 26])('version 5 with Vite 8, on Node %s', async (major) => {
    const moved = await withEverything('typescript');
    const folder = join(stage.folder, `newest/project-${major}`);
    renameSync(moved.folder, folder);
    moved.folder = folder;
    const vitest = join(stage.folder, 'newest/node_modules/vitest/vitest.mjs');
    expect(await moved.run([node(major), vitest, ...covered('v8')])).toMatch(passed);
  });
});
