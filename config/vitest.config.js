import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';
import { OPENED, processesProject } from '../checks/support/processes/project.js';

// Every package tests with this file. One that stands on `native` runs its suite once for each back end, and one whose
// objects can be opened runs it again between processes.
const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const uses = Object.keys({ ...manifest.dependencies, ...manifest.devDependencies });
const threaded = [manifest.name, ...uses].some((name) => /^@heddle\/(native|thread|pool)$/.test(name));

const isThorough = process.env.HEDDLE_THOROUGH === '1';

/** These start threads by the hundred. Unless the run is thorough or in CI, the back ends take their files in turn. */
const LONG_SUITES = ['@heddle/thread', '@heddle/pool', '@heddle/check-threads', '@heddle/check-endings'];

// A machine with no compiler tests the fallback. In CI, a missing addon must fail.
const addon = join(import.meta.dirname, `../packages/native/prebuilds/${process.platform}-${process.arch}/heddle.node`);
const backends = isThorough || process.env.CI || existsSync(addon) ? ['futex', 'atomics'] : ['atomics'];

function filesFor(turn) {
  if (isThorough || process.env.CI || !LONG_SUITES.includes(manifest.name)) return test.include;
  const files = readdirSync('test').filter((name) => /\.test\.[jt]s$/.test(name));
  return files.filter((_, index) => index % backends.length === turn).map((name) => `test/${name}`);
}

const test = {
  include: ['test/**/*.test.{js,ts}'],
  // A process for each file, so that tests run on a real main thread.
  pool: 'forks',
  // The long searches fill a core each. The rest spend much of their time waiting.
  maxWorkers: isThorough ? 1 : 2,
  // Only a hang comes near this.
  testTimeout: 120_000,
  // For the tests that import a package's source.
  alias: { '#embedded': join(import.meta.dirname, 'not-embedded.js') },
  // Node loads the built packages itself, as it does for users and in the tests' threads.
  server: { deps: { external: [/\/dist\//] } },
};

const on = (backend, turn) => ({
  test: { ...test, name: backend, include: filesFor(turn), env: { HEDDLE_BACKEND: backend } },
});

const isOpened = backends.includes('futex') && OPENED.some((name) => manifest.name === `@heddle/${name}`);
const projects = [...backends.map(on), ...(isOpened ? [processesProject(test)] : [])];

export default defineConfig({
  root: process.cwd(),
  test: threaded ? { projects } : test,
});
