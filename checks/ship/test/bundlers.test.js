// Each bundle runs in a folder of its own, once the project that it was built from is gone.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { recipe } from '../src/examples.js';
import { withEverything } from '../src/project.js';
import { attempt, run } from '../src/run.js';
import { isScheduled } from '../src/schedule.js';
import { bun, esbuild, node, tool } from '../src/tools.js';

function deploy(project, output) {
  const folder = mkdtempSync(join(tmpdir(), 'heddle-deployed-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  cpSync(project.path(output), folder, { recursive: true, verbatimSymlinks: true });
  rmSync(project.folder, { recursive: true });
  return folder;
}

async function expectToPrint(folder, file, word) {
  for (const major of [20, 26]) expect(await run([node(major), file], folder)).toBe(word);
}

const webpack = tool('webpack-cli');
const rollup = tool('rollup');

describe('inline functions need no configuration', () => {
  test.each([
    [
      'webpack',
      [...webpack, '--target=node', '--mode=production', './inline.js', '--output-filename=inline.cjs'],
      'inline.cjs',
    ],
    ['Rollup', [...rollup, 'inline.js', '--plugin=node-resolve', '--file=dist/inline.mjs'], 'inline.mjs'],
    [
      'Rollup, to CommonJS',
      [...rollup, 'inline.js', '--plugin=node-resolve', '--format=cjs', '--file=dist/inline.cjs'],
      'inline.cjs',
    ],
    [
      'esbuild',
      [...esbuild, 'inline.js', '--bundle', '--minify', '--platform=node', '--outfile=dist/inline.cjs'],
      'inline.cjs',
    ],
    [
      'esbuild, with conditions of its own',
      [...esbuild, 'inline.js', '--bundle', '--conditions=own', '--platform=node', '--outfile=dist/inline.cjs'],
      'inline.cjs',
    ],
    [
      'esbuild, from the CommonJS build',
      [...esbuild, 'inline.js', '--bundle', '--conditions=require', '--platform=node', '--outfile=dist/inline.cjs'],
      'inline.cjs',
    ],
    ["Bun's bundler", [bun[0], 'build', 'inline.js', '--target=node', '--outfile=dist/inline.mjs'], 'inline.mjs'],
  ])('under %s', async (_, command, file) => {
    const project = await withEverything('app');
    await project.run(command);
    await expectToPrint(deploy(project, 'dist'), file, 'inline');
  });
});

describe('a module entry works by the recipe in the docs', () => {
  test.each([
    ['webpack.config.js', webpack],
    ['rollup.config.js', [...rollup, '--config']],
    ['vite.config.js', [...tool('vite'), 'build']],
    ['esbuild.config.js', [node(22), 'esbuild.config.js']],
  ])('%s', async (config, command) => {
    const project = await withEverything('app');
    project.write(config, recipe(config));
    await project.run(command);
    const folder = deploy(project, 'dist');
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
    await expectToPrint(folder, 'main.js', 'entry');
  });
});

test('an entry that the bundler was not told of gets an error that names the remedy', async () => {
  const project = await withEverything('app');
  await project.run([...esbuild, 'main.js', '--bundle', '--platform=node', '--format=esm', '--outfile=dist/main.mjs']);
  const { stderr } = await attempt([node(20), 'main.mjs'], deploy(project, 'dist'));
  expect(stderr).toMatch(/work\.js.*make the entry an entry point/s);
});

async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

test.runIf(isScheduled).each(['--turbopack', '--webpack'])(
  "Next's standalone output, built with %s",
  async (bundler) => {
    const project = await withEverything('app', 'next');
    project.borrow('next', 'react', 'react-dom');
    await project.run([...esbuild, ...recipe('Next').split(' ').slice(2)]);
    await project.run([node(22), 'node_modules/next/dist/bin/next', 'build', bundler], {
      NEXT_TELEMETRY_DISABLED: '1',
    });

    const cwd = deploy(project, '.next/standalone');
    const port = await freePort();
    const env = { HOSTNAME: '127.0.0.1', PORT: port, NEXT_TELEMETRY_DISABLED: '1' };
    const server = spawn(node(20), ['server.js'], { cwd, env, stdio: ['ignore', 'pipe', 'inherit'] });
    onTestFinished(() => server.kill('SIGKILL'));
    for await (const text of server.stdout.iterator({ destroyOnReturn: false })) if (/Ready/.test(text)) break;
    expect(await (await fetch(`http://127.0.0.1:${port}/run`)).text()).toBe('inline entry');
  },
);
