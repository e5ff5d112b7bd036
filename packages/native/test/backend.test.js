import { spawnSync } from 'node:child_process';
import { backend } from '@heddle/native';
import { expect, test } from 'vitest';

const SCRIPT = `const { backend, fallbackReason, park } = require('@heddle/native');
  park(new Int32Array(new SharedArrayBuffer(4)), 0, 1);
  console.log(backend, fallbackReason)`;
const load = (HEDDLE_BACKEND, ...flags) =>
  spawnSync(process.execPath, [...flags, '-e', SCRIPT], { encoding: 'utf8', env: { ...process.env, HEDDLE_BACKEND } });

const testWithAddon = test.runIf(process.env.HEDDLE_BACKEND === 'futex');

test('the suite runs on the back end that it says', () => {
  expect(backend).toBe(process.env.HEDDLE_BACKEND);
});

testWithAddon('the addon is the default', () => {
  expect(load('').stdout).toBe('futex undefined\n');
});

test('the fallback says why it serves', () => {
  expect(load('atomics').stdout).toBe('atomics HEDDLE_BACKEND is "atomics"\n');
  expect(load('', '--no-addons').stdout).toMatch(/^atomics the addon did not load: /);
});

test('asking for what cannot be had is an error', () => {
  expect(load('futex', '--no-addons').stderr).toMatch(/HEDDLE_BACKEND is "futex", but the addon did not load/);
  expect(load('fast').stderr).toMatch(/RangeError: HEDDLE_BACKEND must be "futex" or "atomics", not "fast"/);
});

testWithAddon('it works with no WebAssembly', () => {
  expect(load('', '--jitless').stdout).toBe('futex undefined\n');
});
