import { readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { names } from '../src/checkout.js';
import { Project, released, withEverything } from '../src/project.js';
import { NODES, node } from '../src/tools.js';

const BACKEND = ['-p', 'const { backend, fallbackReason } = require("@heddle/native"); backend + " " + fallbackReason'];

describe.each(['npm', 'pnpm'])('with %s, no install scripts and no compiler', (installer) => {
  test.each(names)('%s works alone, on the futex path', async (name) => {
    const project = await new Project('plain').install([released(name)], installer);
    const env = { PATH: '', HEDDLE_BACKEND: 'futex' };
    expect(await project.run([process.execPath, 'alone.js', `@heddle/${name}`], env)).toBe('done');
  });
});

test('import and require give the same exports', async () => {
  const project = await withEverything('plain');
  for (const major of NODES) {
    const specifiers = [...names, 'bytes/fs'].map((name) => `@heddle/${name}`);
    expect(await project.run([node(major), 'both-ways.cjs', ...specifiers])).toBe('done');
  }
});

test('what earlier releases stored opens whole', async () => {
  const project = await withEverything('plain');
  expect(await project.run([process.execPath, 'stored.js'])).toBe('done');
});

test('the pool with its dependencies takes at most 2.2 MB, without the addons', async () => {
  const project = await new Project().install([released('pool')]);
  const folder = project.path('node_modules/@heddle');
  const files = readdirSync(folder, { recursive: true }).filter((file) => !file.includes('prebuilds'));
  const sizes = files.map((file) => statSync(join(folder, file))).map((stats) => (stats.isFile() ? stats.size : 0));
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(2.2e6);
});

test("a package's embedded text is read only when a thread runs it", async () => {
  const project = await withEverything('plain');
  const remove = (name) => rmSync(project.path(`node_modules/@heddle/${name}/dist/embedded-text.js`));
  const runtime = ['native', 'transfer', 'thread', 'pool'];
  for (const name of names) if (!runtime.includes(name)) remove(name);
  expect(await project.run([process.execPath, 'together.js', 'crossing'])).toBe('done');
  for (const name of runtime) remove(name);
  expect(await project.run([process.execPath, 'alone.js', '@heddle/queue'])).toBe('done');
});

describe('the addon', () => {
  const addon = 'node_modules/@heddle/native/prebuilds/linux-x64/heddle.node';

  test('is chosen with no setting, by every Node', async () => {
    const project = await new Project().install([released('native')]);
    for (const major of NODES) expect(await project.run([node(major), ...BACKEND])).toBe('futex undefined');
  });

  test.each([
    ['damaged', (project) => project.write(addon, 'not a library'), [], /heddle\.node/],
    ['missing', (project) => rmSync(project.path(addon)), [], /heddle\.node.*No such file/],
    ['forbidden', () => {}, ['--no-addons'], /addons is disabled/],
  ])('gives way to the fallback when it is %s, and says why', async (_, spoil, flags, reason) => {
    const project = await new Project('plain').install([released('native'), released('thread')]);
    spoil(project);
    const command = [process.execPath, ...flags];
    expect(await project.run([...command, ...BACKEND])).toMatch(new RegExp(`^atomics .*${reason.source}`));
    expect(await project.run([...command, 'alone.js', '@heddle/thread'])).toBe('done');
    expect((await project.attempt([...command, ...BACKEND], { HEDDLE_BACKEND: 'futex' })).stderr).toMatch(reason);
  });
});
