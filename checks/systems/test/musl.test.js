// The one runtime for musl that the npm registry has is Bun.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, inject, test } from 'vitest';
import { names } from '../../ship/src/checkout.js';
import { run } from '../../ship/src/run.js';
import { isScheduled } from '../../ship/src/schedule.js';
import { vitestFor } from '../src/suites.js';

const stage = inject('stage');
const libraries = join(stage, 'musl');
const BUN = [join(stage, 'node_modules/@oven/bun-linux-x64-musl/bin/bun'), '--no-install'];
const bun = (...args) => run([...BUN, ...args], stage, { LD_LIBRARY_PATH: libraries, HEDDLE_BACKEND: 'futex' });

beforeAll(async () => {
  mkdirSync(libraries);
  const archive = await run(['g++', '-print-file-name=libstdc++.a'], stage);
  const whole = ['-Wl,--whole-archive', archive, '-Wl,--no-whole-archive'];
  await run(['musl-gcc', '-shared', '-fPIC', 'glibc-stand-ins.c', ...whole, '-o', 'musl/libstdc++.so.6'], stage);
});

test('the addon loads in a process that has musl and no glibc', async () => {
  const maps = await bun('-p', "require('@heddle/native'), require('node:fs').readFileSync('/proc/self/maps', 'utf8')");
  expect(maps).toContain('linux-x64/heddle.node');
  expect(maps).toContain('linux-musl/libc.so');
  expect(maps).not.toContain('libc.so.6');
});

test.each(names)('%s works', async (name) => {
  expect(await bun('alone.js', `@heddle/${name}`)).toBe('done');
});

test.each(['crossing', 'signalling', 'named', 'nested', 'exit', 'terminate', 'replacement', 'opening'])(
  '%s',
  async (name) => {
    expect(await bun('together.js', name)).toBe('done');
  },
);

// Vitest runs on Node, and the processes that it starts on Bun.
test('the tests of opened objects pass', async () => {
  const runtime = join(stage, 'musl-bun');
  writeFileSync(runtime, `#!/bin/sh\nLD_LIBRARY_PATH='${libraries}' exec '${BUN.join("' '")}' "$@"\n`, { mode: 0o755 });
  const files = (isScheduled ? [''] : ['files', 'lifetime', 'waiting']).map((file) => `checks/processes/test/${file}`);
  const env = { HEDDLE_BACKEND: 'futex', HEDDLE_RUNTIME: runtime };
  expect(await run([process.execPath, ...vitestFor('threads', ...files)], stage, env)).toMatch(/Tests +\d+ passed/);
});
