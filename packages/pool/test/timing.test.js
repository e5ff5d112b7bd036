// `runTimeout` and `stats`. Where time must pass, only a lower bound is asserted.
import { setTimeout as sleep } from 'node:timers/promises';
import { raise, rejection, thrown } from '@heddle/check-support';
import { describe, expect, test } from 'vitest';
import { taskPool, toArray } from './support.js';

describe('runTimeout', () => {
  test('does not count the wait for a thread', async () => {
    const { pool, work, gates, running } = taskPool();
    const held = work.hold(0);
    await running(1);
    const limited = rejection(work.hold(1, { runTimeout: 1 }));
    expect(await Promise.race([limited, sleep(30)])).toBeUndefined();
    raise(gates);
    expect(await limited).toMatchObject({
      code: 'ERR_TIMEOUT',
      message: expect.stringMatching(/1 ms.*longer runTimeout/),
    });
    expect(await work.id(0, { runTimeout: 100_000 })).not.toBe(await held);
    expect(pool.stats).toMatchObject({ completed: 2, failed: 1 });
  });

  test('holds for every kind of call, and with interrupt: false keeps the thread', async () => {
    const { pool, work, gates } = taskPool({ concurrency: 5 });
    const [thread, options] = [await work.id(), { name: 'holdAsync', runTimeout: 5, interrupt: false }];
    const errors = [
      thrown(() => pool.runSync(0, options)),
      await rejection(pool.runOnEach(0, options)),
      await rejection(toArray(pool.map([0], options))),
      await rejection(toArray(pool.stream({ length: 0, gate: 0 }, { ...options, name: 'numbers' }))),
    ];
    raise(gates);
    expect([errors.map(({ code }) => code), await work.id()]).toEqual([Array(4).fill('ERR_TIMEOUT'), thread]);
  });

  test('leaves timeout in force, whose error says that the task did not start', async () => {
    const { work, gates, running } = taskPool();
    const held = work.hold(0);
    await running(1);
    await expect(work.id(0, { timeout: 1, runTimeout: 100_000 })).rejects.toThrow(/did not start in 1 ms/);
    raise(gates);
    await held;
  });
});

test('stats count refusals, and total the times of the tasks that have ended', async () => {
  const { pool, work, gates, running } = taskPool({ maxQueue: 1 });
  const zero = { running: 0, completed: 0, failed: 0, refused: 0, waitTime: 0, runTime: 0 };
  expect(pool.stats).toEqual(zero);
  const began = performance.now();
  const tasks = [work.hold(0), rejection(work.fail())];
  await running(1);
  const refusals = [await rejection(pool.run()), thrown(() => pool.runSync())];
  expect(refusals.map(({ code }) => code)).toEqual(['ERR_QUEUE_FULL', 'ERR_QUEUE_FULL']);
  await sleep(50);
  expect(pool.stats).toEqual({ ...zero, running: 1, refused: 2 });
  raise(gates);
  await Promise.all(tasks);
  const { stats } = pool;
  await pool.close();
  expect(stats).toMatchObject({ running: 0, completed: 1, failed: 1, refused: 2 });
  for (const time of [stats.waitTime, stats.runTime]) {
    expect(time).toBeGreaterThan(40);
    expect(time).toBeLessThan(2 * (performance.now() - began));
  }
  expect(pool.stats).toEqual(stats);
});
