import { runProgram } from '@heddle/check-support';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { SlabAllocator } from '../src/memory/allocator.ts';

const MB = 2 ** 20;

/** The trims that allocators have asked for, which the tests run by hand. */
const trims = vi.hoisted(() => []);
vi.mock('@heddle/native/internal', () => ({
  addMemoryPressure() {},
  atNextTick: (_, trim) => trims.push(trim) && (() => {}),
}));

describe('the allocator', () => {
  function allocatorOf(mayTrim = () => true) {
    onTestFinished(() => void trims.splice(0));
    const allocator = new SlabAllocator(() => {}, mayTrim);
    const held = () => allocator.messages.reduce((bytes, { buffer }) => bytes + buffer.byteLength, 0);
    const burst = (count, bytes) => Array.from({ length: count }, () => allocator.allocate(bytes));
    return { held, burst };
  }

  function freeAndRest(cells) {
    for (const cell of cells) cell.slab.free(cell);
    for (let i = 0; i < 2; i++) for (const trim of trims.splice(0)) trim();
  }

  test('keeps only a small slab after a burst, and then has no timer', () => {
    const { held, burst } = allocatorOf();
    freeAndRest([...burst(100, MB), ...burst(1000, 1000)]);
    expect([held(), trims.length]).toEqual([MB / 4, 0]);
  });

  test('does not grow with the number of bursts that each leave a value waiting', () => {
    const { held, burst } = allocatorOf();
    for (let i = 0; i < 10; i++) freeAndRest(burst(1000, 1000).slice(0, -1));
    expect(held()).toBeLessThan(33 * MB);
  });

  test('keeps its slabs while a trim is put off', () => {
    let mayTrim = false;
    const { held, burst } = allocatorOf(() => mayTrim);
    freeAndRest(burst(1, MB));
    expect(held()).toBe(MB);
    mayTrim = true;
    freeAndRest([]);
    expect(held()).toBe(0);
  });
});

/** Runs a program in which `made` is the bytes of all the shared buffers that its main thread has made. */
function runCounting(source) {
  const { stdout, stderr } = runProgram(
    `import { ThreadPool } from '@heddle/pool';
    import { setTimeout as sleep } from 'node:timers/promises';
    let made = 0;
    const buffers = [];
    globalThis.SharedArrayBuffer = new Proxy(SharedArrayBuffer, {
      construct(Real, args) {
        const buffer = new Real(...args);
        made += buffer.byteLength;
        buffers.push(new WeakRef(buffer));
        return buffer;
      },
    });
    ${source}`,
    ['--expose-gc'],
  );
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

test('small tasks that wait do not pin the memory of large ones that pass them', () => {
  const made = runCounting(`const gate = new Int32Array(new SharedArrayBuffer(4));
    const entry = (task, gate) => { if (task.length) Atomics.wait(gate, 0, task[0] - 1); };
    const pool = new ThreadPool(entry, { maxThreads: 1, data: gate });
    const large = new Int32Array(2 ** 17), running = [], waiting = [];
    for (let i = 1; i <= 400; i++) {
      large[0] = i;
      running.push(pool.run(large, { priority: 1 }));
      waiting.push(pool.run(i, { priority: -1 }));
      if (i <= 8) continue;
      Atomics.store(gate, 0, i - 8);
      Atomics.notify(gate, 0);
      await running.shift();
    }
    Atomics.store(gate, 0, 400);
    Atomics.notify(gate, 0);
    await Promise.all([...running, ...waiting]);
    console.log(made);`);
  expect(made).toBeLessThan(80 * MB);
});

test('a thread in a long task does not make each burst take new memory', () => {
  const made = runCounting(`const started = new Int32Array(new SharedArrayBuffer(4));
    const pool = new ThreadPool((task, started) => { if (task === 'hold') Atomics.wait(started, 0, Atomics.store(started, 0, 1)); }, { maxThreads: 2, data: started });
    pool.run('hold').catch(() => {});
    while (Atomics.load(started, 0) === 0) await sleep(1);
    const large = new Uint8Array(3 * 2 ** 20);
    await pool.run(large);
    const before = made;
    // That is long enough for the slab to be given up.
    await sleep(1200);
    await pool.run(large);
    console.log(made - before);
    await pool.terminate();`);
  expect(made).toBe(0);
});

test.each(['close', 'terminate'])('after %s, a pool that is still held lets go of its data and its memory', (end) => {
  const kept = runCounting(`const watched = [];
    function start() {
      const data = { shared: new Int32Array(new SharedArrayBuffer(2 ** 20)) };
      watched.push(new WeakRef(data));
      return new ThreadPool((task) => task, { data });
    }
    globalThis.pool = start();
    await pool.run(new Uint8Array(2 ** 21), { timeout: 1e6 });
    await pool.${end}({ timeout: 1e6 });
    watched.push(...buffers.filter((buffer) => [2 ** 16, 2 ** 20, 2 ** 22].includes(buffer.deref()?.byteLength)));
    const kept = () => watched.filter((ref) => ref.deref()).map((ref) => ref.deref().byteLength ?? 'data');
    for (let tries = 0; tries < 200 && kept().length > 0; tries++) await sleep(5).then(() => gc());
    console.log(JSON.stringify(kept()));`);
  expect(kept).toEqual([]);
});

test('an idle pool runs no callback, in its owner or its threads', () => {
  const counts = runCounting(`import { createHook } from 'node:async_hooks';
    const fired = new Int32Array(new SharedArrayBuffer(4));
    const watch = (_, fired) => void process.getBuiltinModule('node:async_hooks').createHook({ before: () => Atomics.add(fired, 0, 1) }).enable();
    const pool = new ThreadPool(watch, { minThreads: 2, maxThreads: 2, data: fired });
    await pool.runOnEach();
    watch(undefined, fired);
    // A timer that was set for the work may still ring once, so the first quiet period counts.
    const counts = [];
    while (counts.length < 10 && !(counts.at(-1) <= 2)) {
      counts.push(await new Promise((resolve) => setImmediate(() => { const before = fired[0]; setTimeout(() => resolve(fired[0] - before), 600); })));
    }
    console.log(JSON.stringify(counts));`);
  expect(counts.at(-1)).toBeLessThanOrEqual(2);
});
