import { spawnSync } from 'node:child_process';
import { waits } from '@heddle/native';
import { testing } from '@heddle/native/internal';
import { afterAll, beforeAll, test } from 'vitest';

/** Zeroed integers in shared memory. */
export const cells = (length = 1) => new Int32Array(new SharedArrayBuffer(4 * length));

/** The memory of a map or a queue. */
export const bufferOf = (object) => object.toHandle().buffer;

/** True in the project of `processes/`, where a `Thread` is a process and every object is opened. */
export const areProcesses = process.env.HEDDLE_PARTIES === 'processes';

/** `test`, for what has no meaning between processes. */
export const threadsOnly = test.skipIf(areProcesses);

/** Sets a cell to 1, and wakes whoever is in `Atomics.wait` on it. */
export function raise(flags, index = 0) {
  Atomics.store(flags, index, 1);
  Atomics.notify(flags, index);
}

/** Waits until `condition` holds. A condition that never does is the test's timeout. */
export async function until(condition) {
  while (!condition()) await new Promise((resolve) => setTimeout(resolve, 1));
}

/** Waits until each of these threads is parked in a blocking wait. */
export const parked = (...threads) =>
  until(() => threads.every(({ id }) => waits().some((wait) => wait.blocking && wait.thread.id === id)));

/** Lets every pending microtask run. */
export const turn = () => new Promise(setImmediate);

export const joinAll = (threads) => Promise.all(threads.map((thread) => thread.joinAsync()));

/** For the enclosing suite: a waiter sleeps until it is woken, so a lost wake-up is a hang. */
export function withoutSlices() {
  beforeAll(() => testing.switchOff(testing.NO_SLICES));
  afterAll(() => testing.switchOff(0));
}

/** What `action` throws, or `undefined`. */
export function thrown(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}

/** What `promise` rejects with, or `undefined`. */
export const rejection = (promise) =>
  promise.then(
    () => undefined,
    (error) => error,
  );

/** Runs an ES module in a process of its own, which imports as the package under test does. */
export const runProgram = (source, flags = [], env = {}) =>
  spawnSync(process.execPath, [...flags, '--input-type=module', '--eval', source], {
    encoding: 'utf8',
    env: { ...process.env, ...env },
    maxBuffer: 2 ** 28,
    timeout: 100_000,
  });

/** Whether to run every case of the long searches, as the full run does. */
export const isThorough = process.env.HEDDLE_THOROUGH === '1';

/** All of `cases` in a thorough run, and otherwise one in `every`, from the one at `first`. */
export const sample = (cases, every, first = 0) => cases.filter((_, i) => isThorough || i % every === first % every);

/** For a test that needs `/proc`, `prlimit` or the like. */
export const isLinux = process.platform === 'linux';

/** For a test that needs a Unix shell or signals. */
export const isWindows = process.platform === 'win32';
