// Integers in a mapped file. Importing this lets `Atomics.wait` and `Atomics.notify` work on them, between processes.
import { fileCalls } from '@heddle/native/internal';

const addon = fileCalls('A test');
const paths = new WeakMap();

/** The cells in this file, which is made first if `length` is given. */
export function cellsAt(path, length) {
  const file = addon.openFile(path, true);
  if (length) addon.rewriteFile(file, '', 4 * length);
  const size = addon.sizeOfFile(file);
  addon.mapFile(file, size);
  const cells = new Int32Array(addon.viewFile(file, 0, size));
  paths.set(cells, path);
  return cells;
}

/** `undefined` for any other value. */
export const pathOf = (cells) => paths.get(cells);

const { wait, notify } = Atomics;

Atomics.notify = (cells, index, count) =>
  paths.has(cells) ? addon.wakeShared(cells, index, count ?? 2 ** 31 - 1) : notify(cells, index, count);

// Unlike the real one, it sleeps on after a wake-up that finds the cell unchanged.
Atomics.wait = (cells, index, expected, timeout = Infinity) => {
  if (!paths.has(cells)) return wait(cells, index, expected, timeout);
  for (const deadline = performance.now() + timeout; Atomics.load(cells, index) === expected; ) {
    const left = deadline - performance.now();
    if (left <= 0) return 'timed-out';
    addon.waitShared(cells, index, expected, Math.min(left, 60_000));
  }
  return 'ok';
};
