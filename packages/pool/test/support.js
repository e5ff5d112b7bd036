import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { cells, until } from '@heddle/check-support';
import { ThreadPool } from '@heddle/pool';
import { onTestFinished } from 'vitest';

export function poolOf(entry, options) {
  const pool = new ThreadPool(entry, options);
  onTestFinished(() => pool.terminate());
  return pool;
}

/** A pool whose task `{ gate: i }` counts itself in `started`, then blocks until that gate is raised. */
export function gatedPool(options) {
  const data = { gates: cells(4), started: cells(), order: cells() };
  const entry = ({ gate }, { gates, started, order }) => {
    const place = Atomics.add(order, 0, 1);
    if (gate === undefined) return place;
    Atomics.add(started, 0, 1);
    Atomics.wait(gates, gate, 0);
    return place;
  };
  const running = (count) => until(() => Atomics.load(data.started, 0) === count);
  return { pool: poolOf(entry, { data, ...options }), gates: data.gates, order: data.order, running };
}

export const PAYLOADS = {
  'a small value': { make: () => ({ at: new Date(5) }) },
  'some text': { make: () => 'x'.repeat(2000) },
  'much text': { make: () => 'é'.repeat(300_000) },
  'shared memory': { make: () => cells(), needsPort: true },
  'a moved buffer': { make: () => new Uint8Array(9).fill(3), transferOf: ({ buffer }) => [buffer], needsPort: true },
};

/** Counts the threads that start during the test, and the most that are alive at once. */
export function countWorkers() {
  const seen = { count: 0, alive: 0, most: 0 };
  const note = (worker) => {
    seen.count++;
    seen.most = Math.max(seen.most, ++seen.alive);
    worker.prependOnceListener('exit', () => seen.alive--);
  };
  process.on('worker', note);
  onTestFinished(() => process.off('worker', note));
  return seen;
}

/** A pool of the functions in `fixtures/tasks.js`, with the cells through which they meet the test. */
export function taskPool(options) {
  const data = { gates: cells(4), started: cells(), made: cells(), cleaned: cells(), failsToLoad: cells() };
  const pool = poolOf(new URL('./fixtures/tasks.js', import.meta.url), { data, maxThreads: 1, ...options });
  return { pool, work: pool.functions(), ...data, running: (count) => reaches(data.started, count) };
}

export const reaches = (cell, count) => until(() => Atomics.load(cell, 0) >= count);

export const moduleOf = (source) => new URL(`data:text/javascript,${encodeURIComponent(source)}`);

export async function toArray(iterable) {
  const values = [];
  for await (const value of iterable) values.push(value);
  return values;
}

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'heddle-pool-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
