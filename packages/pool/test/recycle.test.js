import { cells, raise, rejection, until } from '@heddle/check-support';
import { park } from '@heddle/native';
import { describe, expect, test } from 'vitest';
import { countWorkers, poolOf, taskPool, toArray } from './support.js';

/** How many times each value occurs, in the order of first occurrence. */
const counts = (values) => [...new Set(values)].map((value) => values.filter((other) => other === value).length);

describe('recycleAfterTasks', () => {
  test.each([1, 4])('is how many tasks a thread takes, with a concurrency of %i', async (concurrency) => {
    const { work } = taskPool({ recycleAfterTasks: 3, concurrency });
    // Shared memory goes through the port.
    const ids = await Promise.all(Array.from({ length: 7 }, (_, i) => work.id(i % 2 ? cells() : i)));
    expect(counts(ids)).toEqual([3, 3, 1]);
  });

  test('of 1 gives each task a new thread, in order of priority and within maxThreads', async () => {
    const workers = countWorkers();
    const pool = poolOf(() => process.getBuiltinModule('node:worker_threads').threadId, {
      maxThreads: 1,
      recycleAfterTasks: 1,
    });
    const [first, low, high] = await Promise.all([0, 1, 2].map((priority) => pool.run(0, { priority })));
    await pool.close();
    expect([first < high, high < low, workers.count, workers.most]).toEqual([true, true, 3, 1]);
  });

  test('counts a failed task and a stream, and destroys each Private', async () => {
    const { pool, work, cleaned } = taskPool({ recycleAfterTasks: 4 });
    const [first] = await Promise.all([work.id(), work.own(), rejection(work.fail())]);
    expect(await toArray(pool.stream({ length: 40 }, { name: 'numbers' }))).toHaveLength(40);
    expect([(await work.id()) === first, cleaned[0]]).toEqual([false, 2]);
  });

  test('replaces threads for runSync, and for an owner that is blocked in a wait of its own', async () => {
    const { pool } = taskPool({ recycleAfterTasks: 1 });
    expect(counts([0, 1, 2].map(() => pool.runSync(0, { name: 'id' })))).toEqual([1, 1, 1]);
    const done = cells();
    const tasks = [pool.run(), pool.run()];
    const last = poolOf((isLast, done) => isLast && Atomics.store(done, 0, 1) && Atomics.notify(done, 0), {
      data: done,
      maxThreads: 1,
      recycleAfterTasks: 1,
    });
    tasks.push(last.run(false), last.run(true));
    while (Atomics.load(done, 0) === 0) park(done, 0, 0, { timeout: 60_000 });
    await Promise.all(tasks);
  });

  test('starts a successor only for a task that waits, or for minThreads', async () => {
    const workers = countWorkers();
    const lazy = taskPool({ recycleAfterTasks: 1, maxThreads: 2 });
    const held = lazy.work.hold(0);
    await until(() => lazy.pool.threadCount === 0);
    raise(lazy.gates);
    await held;
    expect(workers.count).toBe(1);
    await taskPool({ recycleAfterTasks: 1, minThreads: 1 }).work.id();
    await until(() => workers.count === 3);
  });
});

test('recycleAboveHeapMb replaces a thread after the task that took it past the limit', async () => {
  const { work } = taskPool({ recycleAboveHeapMb: 60 });
  expect(counts(await Promise.all([0, 1, 70, 0, 0].map((megabytes) => work.keep(megabytes))))).toEqual([3, 2]);
});

describe('recycle', () => {
  test.each([1, 3])(
    'lets running tasks end, and gives later ones a new thread (concurrency %i)',
    async (concurrency) => {
      const { pool, work, gates, cleaned, running } = taskPool({ concurrency });
      await work.own();
      const held = work.holdAsync(0);
      await running(1);
      const recycled = pool.recycle();
      const later = [work.id(), work.id(cells())];
      raise(gates);
      await recycled;
      expect([cleaned[0], counts(await Promise.all([held, ...later]))]).toEqual([1, [1, 2]]);
    },
  );

  test('starts nothing in an empty pool, and keeps minThreads', async () => {
    const [empty, warm] = [taskPool().pool, taskPool({ minThreads: 1 }).pool];
    await Promise.all([empty.recycle(), warm.recycle()]);
    expect([empty.threadCount, warm.threadCount]).toEqual([0, 1]);
  });

  test('loses and repeats no task, whenever it comes', async () => {
    const { pool, work, made } = taskPool({ maxThreads: 2, concurrency: 2, recycleAfterTasks: 90 });
    const tasks = [];
    for (let i = 0; i < 400; i++) {
      tasks.push(work.count(i % 3 ? i : cells(), { priority: i % 4 }));
      if (i % 7 === 0) await tasks[i >> 1];
      if (i % 97 === 0) void pool.recycle();
    }
    expect([new Set(await Promise.all(tasks)).size, made[0], pool.stats.failed]).toEqual([400, 400, 0]);
  });

  test('fails no running task when the next thread cannot load', async () => {
    const workers = countWorkers();
    const { pool, work, gates, failsToLoad, running } = taskPool({ maxThreads: 2 });
    const held = work.hold(0);
    await running(1);
    raise(failsToLoad);
    const recycled = pool.recycle();
    await expect(work.id()).rejects.toThrow('cannot load');
    await until(() => pool.threadCount === 0);
    raise(gates);
    await Promise.all([held, recycled]);
    expect(workers.count).toBe(2);
  });
});
